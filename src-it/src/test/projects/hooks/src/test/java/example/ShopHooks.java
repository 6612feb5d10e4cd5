package example;

import static org.hamcrest.Matchers.greaterThan;

import dev.httpfiles.Hooks;
import dev.httpfiles.Setup;

public class ShopHooks implements Hooks {
  @Override
  public void beforeRun(Setup setup) {
    setup
        .variable("shop", System.getProperty("shop.url"))
        .function("twice", arguments -> arguments.get(0) + "-" + arguments.get(0))
        .matcher("positive", greaterThan(0))
        .filter(
            (request, response, chain) -> {
              request.header("X-Filtered", "yes");
              return chain.next(request, response);
            });
  }
}
