package dev.lockstep.interpreter.desugar.scope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ScopeRecord} says of its scopes. It is written into the term as a string, so that a
 * printed term still runs.
 */
final class ScopeDescription {
  private final List<Scope> fromOutermost;
  private final Map<String, Integer> cellNumbers = new LinkedHashMap<>();

  ScopeDescription(List<Scope> fromOutermost) {
    this.fromOutermost = fromOutermost;
    for (Scope scope : fromOutermost) {
      if (scope.isHeldByObject()) {
        number(scope.holder());
      }
      scope.locals().values().forEach(local -> number(local.variable()));
    }
  }

  private void number(String variable) {
    cellNumbers.putIfAbsent(variable, cellNumbers.size());
  }

  /** For each scope its kind and its holder, and for each local its name, variable and kind. */
  String encode() {
    var scopes = new StringJoiner(";");
    for (Scope scope : fromOutermost) {
      var words = new StringJoiner(" ").add(scope.kind().name()).add(scope.holder());
      scope
          .locals()
          .forEach((name, local) -> words.add(name).add(local.variable()).add(local.kind().name()));
      scopes.add(words.toString());
    }
    return scopes.toString();
  }

  static ScopeDescription decode(String text) {
    var scopes = new ArrayList<Scope>();
    for (String encoded : text.isEmpty() ? new String[0] : text.split(";", -1)) {
      String[] words = encoded.split(" ", -1);
      Scope scope = Scope.global().inner(Scope.Kind.valueOf(words[0]), words[1]);
      for (int index = 2; index < words.length; index += 3) {
        var local = new Local(words[index + 1], Local.Kind.valueOf(words[index + 2]));
        scope.locals().put(words[index], local);
      }
      scopes.add(scope);
    }
    return new ScopeDescription(scopes);
  }

  /** The variables whose cells the record has, in order. */
  Set<String> variables() {
    return cellNumbers.keySet();
  }

  @Nullable Integer cellNumber(String variable) {
    return cellNumbers.get(variable);
  }

  /** Puts these scopes inside another, and gives the innermost. */
  Scope inside(Scope outer) {
    Scope innermost = outer;
    for (Scope scope : fromOutermost) {
      innermost = scope.inside(innermost);
    }
    return innermost;
  }
}
