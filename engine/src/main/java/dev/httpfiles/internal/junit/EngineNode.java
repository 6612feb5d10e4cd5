package dev.httpfiles.internal.junit;

import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;

/** The root. In a project with no request files it is all that a discovery makes. */
final class EngineNode extends EngineDescriptor implements Node<EngineExecutionContext> {
  record Context(ExecutionRequest request) implements EngineExecutionContext {}

  private boolean promisesTests;
  private @Nullable NodeTree tree;

  EngineNode(UniqueId id) {
    super(id, "HTTP files");
  }

  /** Answers a probe without reading a file, and in a way that no filter removes. */
  void promiseTests() {
    promisesTests = true;
  }

  void hold(NodeTree tree) {
    this.tree = tree;
  }

  int jobs() {
    return tree == null ? 1 : tree.project().jobs();
  }

  @Override
  public boolean mayRegisterTests() {
    return promisesTests;
  }

  /** The launcher calls this when its filters have run, before it makes the test plan. */
  @Override
  public void prune() {
    if (tree != null) {
      tree.settle();
    }
    super.prune();
  }

  @Override
  public EngineExecutionContext before(EngineExecutionContext context) {
    if (tree != null) {
      tree.start(((Context) context).request().getEngineExecutionListener());
    }
    return context;
  }

  @Override
  public void after(EngineExecutionContext context) {
    if (tree != null) {
      tree.own().end(this);
    }
  }
}
