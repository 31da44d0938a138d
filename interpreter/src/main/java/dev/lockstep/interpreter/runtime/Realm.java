package dev.lockstep.interpreter.runtime;

import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.PropertyKey;
import dev.lockstep.interpreter.value.Sym;
import org.jspecify.annotations.Nullable;

/** sec-code-realms */
public final class Realm {
  private static final int INTRINSIC_COUNT = Intrinsic.values().length;

  private final Agent agent;
  private final Run run;
  private final @Nullable JsObject[] intrinsics = new JsObject[INTRINSIC_COUNT];
  private final JsObject globalDeclarations;

  public Realm(Agent agent, Run run) {
    this.agent = agent;
    this.run = run;
    globalDeclarations = new JsObject(null, agent.emptyShape());
  }

  public Agent agent() {
    return agent;
  }

  public Run run() {
    return run;
  }

  public JsObject globalObject() {
    return intrinsic(Intrinsic.GLOBAL_OBJECT);
  }

  /**
   * The global {@code let}, {@code const} and {@code class} bindings, as properties of a hidden
   * object.
   */
  public JsObject globalDeclarations() {
    return globalDeclarations;
  }

  /** An intrinsic object, created on first use. */
  public JsObject intrinsic(Intrinsic name) {
    JsObject intrinsic = intrinsics[name.ordinal()];
    if (intrinsic == null) {
      intrinsic = agent.semantics().createIntrinsic(name, this);
      intrinsics[name.ordinal()] = intrinsic;
      if (agent.isRecording()) {
        agent.touch(Mark.BUILT_IN.of(name.id()));
      }
    }
    return intrinsic;
  }

  /** Notes the first read of a built-in's method or accessor, if the run is recording. */
  public void touchMember(JsObject holder, PropertyKey key) {
    if (!agent.isRecording()) {
      return;
    }
    for (Intrinsic name : Intrinsic.values()) {
      if (holder.equals(intrinsics[name.ordinal()])) {
        String owner = name == Intrinsic.GLOBAL_OBJECT ? "" : name.id();
        String member =
            key instanceof Sym symbol ? symbol.functionName() : (owner.isEmpty() ? "" : ".") + key;
        agent.touch(Mark.BUILT_IN.of(owner + member));
      }
    }
  }
}
