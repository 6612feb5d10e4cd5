package dev.httpfiles.internal.junit;

import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * A filter that excludes nothing. The launcher finds it by ServiceLoader, and shows it the trees of
 * all engines.
 */
public final class JupiterFinder implements PostDiscoveryFilter {
  private static final FilterResult INCLUDED = FilterResult.included(null);

  @Override
  public FilterResult apply(TestDescriptor descriptor) {
    JupiterRoot.offer(descriptor);
    return INCLUDED;
  }
}
