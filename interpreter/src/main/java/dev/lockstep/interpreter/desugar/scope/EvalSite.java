package dev.lockstep.interpreter.desugar.scope;

import dev.lockstep.interpreter.syntax.EvalContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;

/**
 * What the code of an {@code eval} inherits from its caller. It is written into the caller's term
 * as a string, so that a printed term still runs.
 *
 * @param referrer the name of the script or module, for {@code import()}
 */
public record EvalSite(
    Scope scope, ThisBinding thisBinding, boolean strict, FreshNames names, String referrer) {

  public static EvalSite indirect() {
    return new EvalSite(
        Scope.global(), new ThisBinding(ThisBinding.Kind.GLOBAL), false, new FreshNames(0), "");
  }

  /** Reads what {@link #encode} wrote: a line of settings, a line of scopes, and the referrer. */
  public static EvalSite decode(String text) {
    String[] lines = text.split("\n", 3);
    String[] settings = lines[0].split(" ", -1);
    Scope scope = Scope.global();
    for (String encoded : lines[1].isEmpty() ? new String[0] : lines[1].split(";", -1)) {
      String[] words = encoded.split(" ", -1);
      scope = scope.inner(Scope.Kind.valueOf(words[0]), words[1]);
      for (int index = 2; index < words.length; index += 3) {
        scope
            .locals()
            .put(words[index], new Local(words[index + 1], Local.Kind.valueOf(words[index + 2])));
      }
    }
    return new EvalSite(
        scope,
        new ThisBinding(ThisBinding.Kind.valueOf(settings[0])),
        settings[1].equals("strict"),
        new FreshNames(Integer.parseInt(settings[2])),
        lines[2]);
  }

  public String encode() {
    var scopes = new StringJoiner(";");
    for (Scope each : fromOutermost()) {
      var words = new StringJoiner(" ").add(each.kind().name()).add(each.holder());
      each.locals()
          .forEach((name, local) -> words.add(name).add(local.variable()).add(local.kind().name()));
      scopes.add(words.toString());
    }
    String settings = thisBinding.kind() + (strict ? " strict " : " sloppy ") + names.count();
    return String.join("\n", settings, scopes.toString(), referrer);
  }

  /** The variables whose cells the caller hands over, in order. All count as used from then on. */
  public List<String> exposeVariables() {
    var variables = new ArrayList<>(thisBinding.expose());
    for (Scope each : fromOutermost()) {
      if (each.isHeldByObject()) {
        variables.add(each.holder());
      }
      for (Local local : each.locals().values()) {
        local.markUsed();
        variables.add(local.variable());
      }
    }
    return variables;
  }

  public EvalContext parserContext() {
    var privateNames = new HashSet<String>();
    for (Scope each : fromOutermost()) {
      each.locals().keySet().stream()
          .filter(name -> name.startsWith("#"))
          .forEach(privateNames::add);
    }
    return new EvalContext(
        strict,
        thisBinding.isFunction(),
        thisBinding.isMethod(),
        thisBinding.kind() == ThisBinding.Kind.DERIVED_CONSTRUCTOR,
        thisBinding.kind() == ThisBinding.Kind.INITIALIZER,
        privateNames);
  }

  private List<Scope> fromOutermost() {
    var scopes = new ArrayList<Scope>();
    for (Scope each = scope; each.kind() != Scope.Kind.GLOBAL; each = each.outer()) {
      scopes.add(each);
    }
    return scopes.reversed();
  }
}
