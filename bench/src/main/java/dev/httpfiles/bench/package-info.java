/**
 * Generates the same work for httpfiles and its peers, runs each as a whole process against nginx,
 * and prints the figures.
 */
@NullMarked
package dev.httpfiles.bench;

import org.jspecify.annotations.NullMarked;
