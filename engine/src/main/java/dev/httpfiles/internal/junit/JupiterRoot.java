package dev.httpfiles.internal.junit;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.TestDescriptor;

/**
 * The root of Jupiter's tree in the discovery that is under way. An engine cannot see another's
 * tree, but {@link JupiterFinder} can.
 */
final class JupiterRoot {
  private static final ThreadLocal<List<WeakReference<JupiterRoot>>> WAITING = new ThreadLocal<>();

  private final EngineNode ours;
  private final EngineDiscoveryRequest request;
  private @Nullable JupiterInternals internals;
  private boolean waits;
  private boolean searched;
  private @Nullable TestDescriptor found;
  private @Nullable TestDescriptor suite;

  JupiterRoot(EngineNode ours, EngineDiscoveryRequest request) {
    this.ours = ours;
    this.request = request;
  }

  EngineNode ours() {
    return ours;
  }

  void await() {
    if (!waits) {
      waits = true;
      if (WAITING.get() == null) {
        WAITING.set(new ArrayList<>());
      }
      WAITING.get().add(new WeakReference<>(this));
    }
  }

  static void offer(TestDescriptor descriptor) {
    List<WeakReference<JupiterRoot>> waiting = WAITING.get();
    if (waiting == null || !descriptor.getUniqueId().getLastSegment().getType().equals("engine")) {
      return;
    }
    for (WeakReference<JupiterRoot> reference : waiting) {
      JupiterRoot root = reference.get();
      if (root != null) {
        root.searched = true;
        if (descriptor.getUniqueId().equals(NodeIds.jupiterBeside(root.ours.getUniqueId()))) {
          root.found = descriptor;
          root.suite = descriptor.getParent().orElse(null);
        }
      }
    }
  }

  /** A suite's own discovery ends before the launcher's filters run. */
  boolean isKnown() {
    return searched || ours.getUniqueId().getSegments().size() == 1;
  }

  /**
   * Where classes go: Jupiter's tree, or a Jupiter of our own if this run has none or the launcher
   * does not show it.
   */
  JupiterInternals internals() throws ReflectiveOperationException {
    if (internals == null && found != null) {
      if (suite != null && found.getParent().isEmpty()) {
        // Filters have emptied it, and the suite has dropped it.
        suite.addChild(found);
      }
      internals = new JupiterInternals(found, found);
    } else if (internals == null) {
      JupiterHost host =
          new JupiterHost(ours.getUniqueId().append(NodeIds.HOST, "junit-jupiter"), request);
      ours.addChild(host);
      internals = new JupiterInternals(host.root(), host);
    }
    return internals;
  }

  void stopWaiting() {
    List<WeakReference<JupiterRoot>> waiting = WAITING.get();
    if (waiting != null) {
      waiting.removeIf(reference -> reference.get() == null || equals(reference.get()));
      if (waiting.isEmpty()) {
        WAITING.remove();
      }
    }
  }
}
