package example;

import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@RestController
public class Shop {
  record Product(String name) {}

  private final JdbcTemplate database;

  Shop(JdbcTemplate database) {
    this.database = database;
  }

  @GetMapping("/products")
  List<String> products() {
    return database.queryForList("select name from product order by name", String.class);
  }

  @PostMapping("/products")
  void add(@RequestBody Product product) {
    database.update("insert into product values (?)", product.name());
  }
}
