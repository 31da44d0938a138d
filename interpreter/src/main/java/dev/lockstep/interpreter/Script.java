package dev.lockstep.interpreter;

import dev.lockstep.interpreter.assembly.AgentSemantics;
import dev.lockstep.interpreter.assembly.LargeStack;
import dev.lockstep.interpreter.core.CorePrinter;
import dev.lockstep.interpreter.core.CoreSyntaxError;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.syntax.EarlyError;
import dev.lockstep.interpreter.value.spec.Closure;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A script, a module or a core term. It is compiled once, and serves any session of its
 * interpreter.
 */
public final class Script {
  private final AgentSemantics owner;
  private final String name;
  private final String source;
  private final Supplier<Term> parser;
  private @Nullable Closure code;

  Script(AgentSemantics owner, String name, String source, Supplier<Term> parser) {
    this.owner = owner;
    this.name = name;
    this.source = source;
    this.parser = parser;
  }

  /**
   * The core term that gives it its meaning, as text.
   *
   * @throws InvalidSource if it does not parse
   */
  public String core() {
    return LargeStack.call(() -> CorePrinter.print(term()));
  }

  String name() {
    return name;
  }

  boolean belongsTo(AgentSemantics semantics) {
    return owner.equals(semantics);
  }

  Closure code() {
    if (code == null) {
      code = owner.load(term());
    }
    return code;
  }

  Term term() {
    try {
      return parser.get();
    } catch (EarlyError error) {
      throw InvalidSource.of(name, source, error);
    } catch (CoreSyntaxError error) {
      throw InvalidSource.of(name, error);
    }
  }
}
