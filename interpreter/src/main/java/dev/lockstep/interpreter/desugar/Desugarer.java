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
import dev.lockstep.interpreter.desugar.scope.Unit;
import dev.lockstep.interpreter.syntax.DynamicFunction;
import dev.lockstep.interpreter.syntax.EvalContext;
import dev.lockstep.interpreter.syntax.tree.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Turns source text into a closed term. Each method throws {@link EarlyError} if the text has one.
 */
public final class Desugarer {
  private final Rules rules;

  /** It follows the standard. */
  public Desugarer() {
    this(new Rules() {});
  }

  public Desugarer(Rules rules) {
    this.rules = rules;
  }

  /** The term runs the script, and gives its completion value. */
  public Term script(String written, String name) {
    String source = rules.sourceText(written);
    Program program = rules.parseProgram(source, EvalContext.INDIRECT);
    return Programs.script(
        program, topLevel(source, name, ThisBinding.Kind.GLOBAL, program.strict()));
  }

  /** The term gives a record that describes the module and can instantiate it. */
  public Term module(String source, String name) {
    return Modules.module(
        rules.parseModule(source), topLevel(source, name, ThisBinding.Kind.MODULE, true));
  }

  /** The term gives a closure that takes the list of the caller's cells and runs the code. */
  public Term eval(String written, EvalSite site) {
    String source = rules.sourceText(written);
    Program program = rules.parseProgram(source, site.parserContext());
    var unit = new Unit(source, site.referrer(), site.names());
    var context =
        new Context(
            rules, unit, site.scope(), site.thisBinding(), site.strict() || program.strict());
    return overCells(site.exposeVariables(), rules.evalCode(program, context));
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
    DynamicFunction parsed =
        rules.parseFunction(rules.sourceText(parameters), rules.sourceText(body), async, generator);
    Context context = topLevel(parsed.source(), "", ThisBinding.Kind.GLOBAL, false);
    return context.unit().withTemplates(Functions.declaration(parsed.function(), context));
  }

  private Context topLevel(String source, String name, ThisBinding.Kind kind, boolean strict) {
    var unit = new Unit(source, name, new FreshNames(0));
    return new Context(rules, unit, Scope.global(), new ThisBinding(kind), strict);
  }
}
