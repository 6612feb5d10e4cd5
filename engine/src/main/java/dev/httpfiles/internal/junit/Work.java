package dev.httpfiles.internal.junit;

/** Something to do that may call the user's code. */
interface Work {
  void run() throws Exception;
}
