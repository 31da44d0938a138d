package dev.lockstep.interpreter.desugar;

import static dev.lockstep.interpreter.core.Terms.at;
import static dev.lockstep.interpreter.core.Terms.lambda;
import static dev.lockstep.interpreter.core.Terms.variable;

import dev.lockstep.interpreter.core.FreeVariables;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.EvalSite;
import dev.lockstep.interpreter.desugar.scope.FreshNames;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.desugar.scope.ThisBinding;
import dev.lockstep.interpreter.syntax.DynamicFunction;
import dev.lockstep.interpreter.syntax.EvalContext;
import dev.lockstep.interpreter.syntax.tree.Node;
import dev.lockstep.interpreter.syntax.tree.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Turns source text into a closed term. Each method throws {@link EarlyError} if the text has one.
 */
public final class Desugarer {
  private final Predicate<DesugarOption> options;
  private final Marking marking;
  private final Dialect dialect;

  /** It asks whether an option is set only where the answer has a bearing on the term. */
  public Desugarer(Predicate<DesugarOption> options) {
    this(options, Marking.STATEMENTS, tree -> {});
  }

  /** The reader hears of each tree that is about to be desugared. */
  public Desugarer(Predicate<DesugarOption> options, Marking marking, Consumer<Node> reader) {
    this.marking = marking;
    this.options = options;
    this.dialect = new Dialect(options, reader);
  }

  /** The term runs the script, and gives its completion value. */
  public Term script(String source, String name) {
    Program program = dialect.program(source, EvalContext.INDIRECT);
    return Programs.script(
        program, topLevel(source, name, ThisBinding.Kind.GLOBAL, program.strict()));
  }

  /** The term gives a record that describes the module and can instantiate it. */
  public Term module(String source, String name) {
    return Modules.module(
        dialect.module(source), topLevel(source, name, ThisBinding.Kind.MODULE, true));
  }

  /** The term gives a closure that takes the list of the caller's cells and runs the code. */
  public Term eval(String source, EvalSite site) {
    Program program = dialect.program(source, site.parserContext());
    var unit = new Unit(source, site.referrer(), site.names(), options, marking);
    var context =
        new Context(unit, site.scope(), site.thisBinding(), site.strict() || program.strict());
    return overCells(
        site.exposeVariables(), Variations.evalCode(Programs.eval(program, context), unit));
  }

  /** Binds only the variables that the code mentions, so a large scope adds nothing to compile. */
  private static Term overCells(List<String> variables, Term code) {
    Set<String> mentioned = FreeVariables.of(new Term.Lambda(List.of(), code)).keySet();
    var cells = new ArrayList<Term.Binding>();
    for (int index = 0; index < variables.size(); index++) {
      if (mentioned.contains(variables.get(index))) {
        cells.add(new Term.Binding(variables.get(index), at(variable("%cells"), index)));
      }
    }
    return lambda(List.of("%cells"), cells.isEmpty() ? code : new Term.Alias(cells, code));
  }

  /** sec-createdynamicfunction. The term gives the function. */
  public Term function(String parameters, String body, boolean async, boolean generator) {
    DynamicFunction parsed = dialect.function(parameters, body, async, generator);
    Context context = topLevel(parsed.source(), "", ThisBinding.Kind.GLOBAL, false);
    return context.unit().withTemplates(Functions.declaration(parsed.function(), context));
  }

  private Context topLevel(String source, String name, ThisBinding.Kind kind, boolean strict) {
    var unit = new Unit(source, name, new FreshNames(0), options, marking);
    return new Context(unit, Scope.global(), new ThisBinding(kind), strict);
  }
}
