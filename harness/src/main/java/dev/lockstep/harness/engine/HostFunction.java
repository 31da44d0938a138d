package dev.lockstep.harness.engine;

/** The parts of test262's host that not every engine can give. */
public enum HostFunction {
  ABSTRACT_MODULE_SOURCE("$262.AbstractModuleSource"),
  AGENT("$262.agent"),
  CREATE_REALM("$262.createRealm"),
  DETACH_ARRAY_BUFFER("$262.detachArrayBuffer"),
  EVAL_SCRIPT("$262.evalScript"),
  GC("$262.gc"),
  IS_HTML_DDA("$262.IsHTMLDDA"),
  /** What the flag {@code CanBlockIsFalse} asks for. */
  NON_BLOCKING_AGENT("an agent that cannot block");

  private final String label;

  HostFunction(String label) {
    this.label = label;
  }

  /** Its name in messages. For a member of {@code $262}, that is how a test spells it. */
  public String label() {
    return label;
  }
}
