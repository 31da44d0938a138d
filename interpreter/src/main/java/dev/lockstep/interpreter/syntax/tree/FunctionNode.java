package dev.lockstep.interpreter.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function of any kind. An arrow's expression body is a single return statement.
 *
 * @param span the text that {@code Function.prototype.toString} gives
 * @param name the identifier after {@code function}, if there is one
 * @param mayEval whether a call of the name {@code eval} stands anywhere inside, at any depth
 */
public record FunctionNode(
    Span span,
    Kind kind,
    @Nullable String name,
    List<Pattern.Element> parameters,
    @Nullable Pattern rest,
    List<Statement> body,
    boolean async,
    boolean generator,
    boolean strict,
    boolean mayEval)
    implements Node {
  public enum Kind {
    FUNCTION,
    ARROW,
    METHOD,
    GETTER,
    SETTER,
    BASE_CONSTRUCTOR,
    DERIVED_CONSTRUCTOR
  }

  /** sec-static-semantics-issimpleparameterlist */
  public boolean hasSimpleParameters() {
    return rest == null
        && parameters.stream()
            .allMatch(
                each -> each.initializer() == null && each.target() instanceof Pattern.Target);
  }

  /** The bound names of the parameters, with any duplicates. */
  public List<String> parameterNames() {
    var names = new ArrayList<String>();
    parameters.forEach(parameter -> names.addAll(parameter.target().boundNames()));
    if (rest != null) {
      names.addAll(rest.boundNames());
    }
    return names;
  }
}
