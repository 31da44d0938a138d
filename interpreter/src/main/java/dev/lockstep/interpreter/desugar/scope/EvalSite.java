package dev.lockstep.interpreter.desugar.scope;

import dev.lockstep.interpreter.syntax.EvalContext;

/**
 * What the code of an {@code eval} inherits from its caller, apart from the scopes. It is written
 * into the caller's term as a string, so that a printed term still runs.
 *
 * @param referrer the name of the script or module, for {@code import()}
 */
public record EvalSite(ThisBinding thisBinding, boolean strict, FreshNames names, String referrer) {

  public static EvalSite indirect() {
    return new EvalSite(new ThisBinding(ThisBinding.Kind.GLOBAL), false, new FreshNames(0), "");
  }

  public String encode() {
    String mode = strict ? "strict" : "sloppy";
    return thisBinding.kind() + " " + mode + " " + names.count() + " " + referrer;
  }

  public static EvalSite decode(String text) {
    String[] words = text.split(" ", 4);
    return new EvalSite(
        new ThisBinding(ThisBinding.Kind.valueOf(words[0])),
        words[1].equals("strict"),
        new FreshNames(Integer.parseInt(words[2])),
        words[3]);
  }

  public EvalContext parserContext(Scope scope) {
    return new EvalContext(
        strict,
        thisBinding.isFunction(),
        thisBinding.isMethod(),
        thisBinding.kind() == ThisBinding.Kind.DERIVED_CONSTRUCTOR,
        thisBinding.kind() == ThisBinding.Kind.INITIALIZER,
        privateName -> scope.declaring(privateName).kind() != Scope.Kind.GLOBAL);
  }
}
