package dev.httpfiles;

/**
 * Java code that runs around request files. A build finds it through the setting {@code
 * httpfiles.hooks} or through ServiceLoader, and makes it only if a file is going to run.
 *
 * <p>An exception from a hook fails what the hook surrounds. When files run in parallel, the file
 * and request hooks are called from several threads.
 */
public interface Hooks {
  /**
   * Runs once, before the first file: the place to start a server and give its address.
   *
   * @param setup takes what the files are to be given
   * @throws Exception to fail the run
   */
  default void beforeRun(Setup setup) throws Exception {}

  /**
   * Runs before a file.
   *
   * @param file the file's name
   * @throws Exception to fail the file
   */
  default void beforeFile(String file) throws Exception {}

  /**
   * Runs before each sending of a request, retries included.
   *
   * @param file the file's name
   * @param method the request's method
   * @param url its URL, with placeholders filled and secrets not masked
   * @throws Exception to fail the request unsent
   */
  default void beforeRequest(String file, String method, String url) throws Exception {}

  /**
   * Runs after a request has been judged or skipped.
   *
   * @param request what it gave
   * @throws Exception to fail the request
   */
  default void afterRequest(RequestReport request) throws Exception {}

  /**
   * Runs after a file.
   *
   * @param file what it gave
   * @throws Exception to fail the run
   */
  default void afterFile(FileReport file) throws Exception {}

  /**
   * Runs once, last, whenever {@link #beforeRun} was called.
   *
   * @throws Exception to fail the run
   */
  default void afterRun() throws Exception {}
}
