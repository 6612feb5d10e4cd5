package dev.httpfiles.internal.junit;

import dev.httpfiles.testing.Reply;
import dev.httpfiles.testing.TestServer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A project and a server for each test. */
abstract class InProject {
  static final String CHAIN =
      """
      # @name login
      # @capture token = jsonpath "$.token"
      POST {{host}}/login

      ###
      # @name health
      GET {{host}}/health

      ###
      # @name orders
      # @tag smoke
      GET {{host}}/orders?token={{token}}
      """;

  @RegisterExtension
  final TestServer server = new TestServer().on("/login", Reply.json("{\"token\": \"t-1\"}"));

  @TempDir Path folder;
  Launch launch;

  @BeforeEach
  void makeProject() {
    launch = new Launch(folder, server);
  }

  static String get(String name) {
    return "# @name " + name + "\nGET {{host}}/" + name + "\n";
  }
}
