package dev.lockstep.interpreter.desugar;

import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.desugar.scope.CallerScopes;
import dev.lockstep.interpreter.desugar.scope.EvalSite;
import dev.lockstep.interpreter.desugar.scope.FreshNames;
import dev.lockstep.interpreter.desugar.scope.Scope;
import dev.lockstep.interpreter.desugar.scope.ScopeRecord;
import dev.lockstep.interpreter.desugar.scope.ThisBinding;
import dev.lockstep.interpreter.desugar.scope.Unit;
import dev.lockstep.interpreter.syntax.DynamicFunction;
import dev.lockstep.interpreter.syntax.EvalContext;
import dev.lockstep.interpreter.syntax.tree.Program;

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

  /** The term gives a closure that takes the record of the caller's scopes and runs the code. */
  public Term eval(String written, EvalSite site, CallerScopes scopes) {
    String source = rules.sourceText(written);
    Program program = rules.parseProgram(source, site.parserContext(scopes.innermost()));
    var unit = new Unit(source, site.referrer(), site.names());
    boolean strict = site.strict() || program.strict();
    var context =
        new Context(rules, unit, scopes.innermost(), scopes.record(), site.thisBinding(), strict);
    return scopes.around(rules.evalCode(program, context));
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
    return new Context(
        rules, unit, Scope.global(), ScopeRecord.none(), new ThisBinding(kind), strict);
  }
}
