package dev.httpfiles.bench;

import java.nio.file.Path;
import java.util.List;

/** A command that must succeed and send exactly so many requests. */
record Contender(String name, int requests, Path folder, List<String> command) {}
