package dev.lockstep.interpreter;

import static dev.lockstep.interpreter.value.Undefined.UNDEFINED;

import dev.lockstep.interpreter.assembly.AgentSemantics;
import dev.lockstep.interpreter.assembly.LargeStack;
import dev.lockstep.interpreter.module.ModuleLoader;
import dev.lockstep.interpreter.promise.PromiseObject;
import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.runtime.ChoicePoint;
import dev.lockstep.interpreter.runtime.Op;
import dev.lockstep.interpreter.runtime.Operations;
import dev.lockstep.interpreter.runtime.OutOfSteps;
import dev.lockstep.interpreter.runtime.Realm;
import dev.lockstep.interpreter.runtime.Run;
import dev.lockstep.interpreter.runtime.Thrown;
import dev.lockstep.interpreter.value.JsObject;
import dev.lockstep.interpreter.value.Str;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One program: a realm, its modules and its jobs. An exception from the host passes through. */
public final class Session implements AutoCloseable {
  private final AgentSemantics semantics;
  private final Agent agent;
  private final Run run;
  private final long stepLimit;
  private final Set<String> marks = new HashSet<>();
  private @Nullable Realm realm;
  private Ending.Phase phase = Ending.Phase.RUNTIME;

  Session(AgentSemantics semantics, Host host, long stepLimit) {
    this.semantics = semantics;
    this.agent = semantics.agent();
    this.run = semantics.newRun(new HostBridge(host));
    this.stepLimit = stepLimit;
  }

  /** Runs a script of this session's interpreter, and then the jobs. */
  public Ending run(Script script) {
    if (!script.belongsTo(semantics)) {
      throw new IllegalArgumentException(script.name() + " belongs to another interpreter");
    }
    return perform(
        () -> {
          semantics.setMainName(script.name());
          Value result = semantics.runScript(semantics.scriptCode(script::term, script::code));
          return ModuleLoader.describesModule(result) ? runModule(result) : result;
        });
  }

  /** Calls a function that an earlier run gave, and then runs the jobs. */
  public Ending call(Handle function, Handle... arguments) {
    Value[] values = Stream.of(arguments).map(Handle::value).toArray(Value[]::new);
    return perform(() -> agent.operations().call(function.value(), UNDEFINED, values));
  }

  /** The choice points that the program has passed so far. */
  public List<String> choicePoints() {
    return run.choices().passed().stream().map(ChoicePoint::id).toList();
  }

  /** Stops any agents that the program started. */
  @Override
  public void close() {
    run.close();
  }

  private Value runModule(Value description) {
    phase = Ending.Phase.RESOLUTION;
    Supplier<PromiseObject> evaluation = semantics.modules().prepare(description);
    phase = Ending.Phase.RUNTIME;
    PromiseObject promise = evaluation.get();
    run.jobs().drain();
    if (promise.state() == PromiseObject.State.REJECTED) {
      throw new Thrown(promise.result());
    }
    return UNDEFINED;
  }

  private Ending perform(Supplier<Value> work) {
    return LargeStack.call(
        () -> {
          semantics.restart(stepLimit, marks);
          phase = Ending.Phase.RUNTIME;
          try {
            return withJobs(work);
          } catch (InvalidSource invalid) {
            return new Ending.Threw(Ending.Phase.PARSE, "SyntaxError", invalid.getMessage());
          } catch (OutOfSteps exhausted) {
            return new Ending.OutOfSteps();
          } catch (Stuck stuck) {
            return new Ending.Stuck(String.valueOf(stuck.getMessage()));
          } catch (StackOverflowError overflow) {
            return new Ending.Stuck("terms nest too deeply for the evaluator's stack");
          }
        });
  }

  /** Jobs run after an exception too, and the first exception is the one that counts. */
  private Ending withJobs(Supplier<Value> work) {
    Ending ending = attempt(work);
    Ending ofJobs =
        attempt(
            () -> {
              run.jobs().drain();
              return UNDEFINED;
            });
    return (ending instanceof Ending.Completed && ofJobs instanceof Ending.Threw) ? ofJobs : ending;
  }

  private Ending attempt(Supplier<Value> work) {
    try {
      if (realm == null) {
        realm = semantics.newRealm(run);
      }
      return new Ending.Completed(new Handle(agent.within(realm, work)));
    } catch (Thrown thrown) {
      // A patch that throws leaves no realm, and reading the error needs one.
      return agent.within(
          realm == null ? new Realm(agent, run) : realm, () -> describe(thrown.value()));
    }
  }

  private Ending describe(Value thrown) {
    Operations ops = agent.operations();
    if (!(thrown instanceof JsObject error)) {
      return new Ending.Threw(
          phase,
          thrown.isNull() ? "null" : ops.run(Op.TYPEOF, thrown).toString(),
          thrown.toString());
    }
    return new Ending.Threw(
        phase,
        textOr("Object", () -> ops.getV(ops.get(error, "constructor"), Str.of("name"))),
        textOr("", () -> ops.get(error, "message")));
  }

  private static String textOr(String fallback, Supplier<Value> property) {
    try {
      return (property.get() instanceof Str text && text.length() > 0) ? text.text() : fallback;
    } catch (Thrown hostile) {
      return fallback;
    }
  }
}
