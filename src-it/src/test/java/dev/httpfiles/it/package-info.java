/**
 * Real builds of the projects under src/test/projects, judged by what reached the server and by the
 * tools' own reports.
 */
package dev.httpfiles.it;
