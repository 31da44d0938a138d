package dev.lockstep.interpreter.machine;

import dev.lockstep.interpreter.core.FreeVariables;
import dev.lockstep.interpreter.core.Term;
import dev.lockstep.interpreter.core.Term.Alias;
import dev.lockstep.interpreter.core.Term.Apply;
import dev.lockstep.interpreter.core.Term.Assign;
import dev.lockstep.interpreter.core.Term.At;
import dev.lockstep.interpreter.core.Term.Binding;
import dev.lockstep.interpreter.core.Term.Break;
import dev.lockstep.interpreter.core.Term.CellOf;
import dev.lockstep.interpreter.core.Term.Delegate;
import dev.lockstep.interpreter.core.Term.Field;
import dev.lockstep.interpreter.core.Term.If;
import dev.lockstep.interpreter.core.Term.IntrinsicOf;
import dev.lockstep.interpreter.core.Term.Invoke;
import dev.lockstep.interpreter.core.Term.Label;
import dev.lockstep.interpreter.core.Term.Lambda;
import dev.lockstep.interpreter.core.Term.Let;
import dev.lockstep.interpreter.core.Term.Literal;
import dev.lockstep.interpreter.core.Term.Loop;
import dev.lockstep.interpreter.core.Term.NewCoroutine;
import dev.lockstep.interpreter.core.Term.NewRecord;
import dev.lockstep.interpreter.core.Term.Operation;
import dev.lockstep.interpreter.core.Term.PrimitiveCall;
import dev.lockstep.interpreter.core.Term.Resume;
import dev.lockstep.interpreter.core.Term.Sequence;
import dev.lockstep.interpreter.core.Term.SetField;
import dev.lockstep.interpreter.core.Term.Suspend;
import dev.lockstep.interpreter.core.Term.TailCall;
import dev.lockstep.interpreter.core.Term.Throw;
import dev.lockstep.interpreter.core.Term.TryCatch;
import dev.lockstep.interpreter.core.Term.TryFinally;
import dev.lockstep.interpreter.core.Term.Variable;
import dev.lockstep.interpreter.machine.node.CallNodes;
import dev.lockstep.interpreter.machine.node.Code;
import dev.lockstep.interpreter.machine.node.Constant;
import dev.lockstep.interpreter.machine.node.ControlNodes;
import dev.lockstep.interpreter.machine.node.DataNodes;
import dev.lockstep.interpreter.machine.node.Location;
import dev.lockstep.interpreter.machine.node.Node;
import dev.lockstep.interpreter.machine.node.PrimitiveNodes;
import dev.lockstep.interpreter.machine.node.TryCatchNode;
import dev.lockstep.interpreter.machine.node.TryFinallyNode;
import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles the body of one lambda or coroutine. */
final class Compiler {
  /** A name that is in scope, and the variable of that name which it hides. */
  private record Declared(String name, @Nullable Location hidden) {}

  /** A label that a break can reach. */
  private static final class Target {
    final String name;
    final int number;
    boolean jumpedTo;

    Target(String name, int number) {
      this.name = name;
      this.number = number;
    }
  }

  private final Machine machine;
  private final FreeVariables.OfClosures closures;
  private final Agent agent;
  private final boolean coroutine;
  private final List<Target> labels = new ArrayList<>();
  private final Map<String, Location> visible;
  private final List<Declared> declared = new ArrayList<>();
  private int nextSlot = Code.CLOSURE_SLOT + 1;
  private int frameSize = nextSlot;
  private int nextPoint;

  private Compiler(
      Machine machine,
      FreeVariables.OfClosures closures,
      Map<String, Location> captured,
      boolean coroutine) {
    this.machine = machine;
    this.closures = closures;
    this.agent = machine.agent();
    this.visible = captured;
    this.coroutine = coroutine;
  }

  /** {@code free} has the locations, in the code around the lambda, that its closures capture. */
  static Code.Compiled compile(
      Machine machine,
      FreeVariables.OfClosures closures,
      Lambda lambda,
      Map<String, Location> free,
      boolean coroutine) {
    var captured = new HashMap<String, Location>();
    free.forEach(
        (name, original) -> captured.put(name, new Location.InClosure(captured.size(), original)));
    var compiler = new Compiler(machine, closures, captured, coroutine);
    var parameters = new ArrayList<Location.InFrame>();
    for (String name : lambda.parameters()) {
      parameters.add(compiler.declare(name));
    }
    Node root = compiler.compile(lambda.body(), 0);
    return new Code.Compiled(root, parameters, compiler.frameSize);
  }

  /**
   * The term is the last thing that runs in the innermost {@code ending} labels, so a break to one
   * of those needs no jump.
   */
  private Node compile(Term term, int ending) {
    int outerNames = declared.size();
    int firstFreeSlot = nextSlot;
    Node node =
        switch (term) {
          case Term.Strict form -> strict(form, ending);
          case Literal literal -> new Constant(literal.value());
          case Variable variable -> read(variable.name());
          case IntrinsicOf name -> DataNodes.intrinsic(agent, name.intrinsic());
          case CellOf cell -> cellOf(cell.name());
          case Let let -> let(let, ending);
          case Alias alias -> alias(alias, ending);
          case Sequence sequence -> sequence(new ArrayList<>(), sequence, ending);
          case If form -> branch(form, ending);
          case Loop loop -> ControlNodes.loop(agent, compile(loop.body(), 0));
          case Label label -> label(label, ending);
          case TryCatch form ->
              new TryCatchNode(
                  compile(form.body(), ending),
                  declare(form.name()),
                  compile(form.handler(), ending));
          case TryFinally form ->
              new TryFinallyNode(compile(form.body(), 0), newSlot(), compile(form.finalizer(), 0));
          case Lambda lambda -> closure(lambda, lambda);
          case NewCoroutine form ->
              CallNodes.coroutine(agent, closure(form, new Lambda(List.of(), form.body())));
          case At at -> compile(at.body(), ending);
          case Delegate delegate -> compile(delegate.expansion(), 0);
        };
    forgetNamesFrom(outerNames);
    nextSlot = firstFreeSlot;
    return node;
  }

  private Node strict(Term.Strict form, int ending) {
    var steps = new ArrayList<Node>();
    Term simpler = machine.simplify(form, closures);
    if (simpler != null) {
      return compile(simpler, ending);
    }
    Node[] in = form instanceof Assign ? new Node[0] : operands(form.operands(), steps);
    steps.add(
        switch (form) {
          case Operation operation -> machine.operation(operation.name(), in);
          case PrimitiveCall call -> PrimitiveNodes.of(agent, call.primitive(), in);
          case Assign assign -> assign(assign.name(), compile(assign.value(), 0));
          case Break jump -> breakTo(jump.label(), in[0], ending);
          case Throw raise -> DataNodes.raise(in[0]);
          case Suspend suspend ->
              coroutine
                  ? ControlNodes.jump(nextPoint++, in[0])
                  : DataNodes.stuck(Stuck.withoutCoroutine());
          case Resume resume -> CallNodes.resume(in[0], in[1]);
          case Apply apply -> CallNodes.apply(agent, in);
          case Invoke invoke -> CallNodes.invoke(in[0], in[1], in[2], in[3]);
          case TailCall call -> CallNodes.tailCall(in[0], in[1], in[2]);
          case NewRecord record -> DataNodes.newRecord(record.fields(), in);
          case Field field -> DataNodes.field(in[0], field.name());
          case SetField field -> DataNodes.setField(in[0], field.name(), in[1]);
        });
    return ControlNodes.sequence(steps);
  }

  /**
   * Operands up to the last that may jump are evaluated by earlier steps, into slots of their own.
   */
  private Node[] operands(List<Term> terms, List<Node> steps) {
    var nodes = new Node[terms.size()];
    int lastJumping = -1;
    for (int index = 0; index < nodes.length; index++) {
      nodes[index] = compile(terms.get(index), 0);
      lastJumping = nodes[index].mayJump() ? index : lastJumping;
    }
    for (int index = 0; index <= lastJumping; index++) {
      // Above every slot so far, since the later operands were compiled without knowing of it.
      var saved = new Location.InFrame(frameSize++);
      steps.add(ControlNodes.bind(saved, nodes[index]));
      nodes[index] = saved;
    }
    return nodes;
  }

  private Node branch(If form, int ending) {
    var steps = new ArrayList<Node>();
    Node test = operands(List.of(form.test()), steps)[0];
    steps.add(
        ControlNodes.branch(test, compile(form.then(), ending), compile(form.otherwise(), ending)));
    return ControlNodes.sequence(steps);
  }

  private Node let(Let form, int ending) {
    PostfixUpdate update = machine.postfixUpdate(form);
    Location counter = update == null ? null : locate(update.variable());
    Node general = bindings(form, ending);
    return update == null || counter == null
        ? general
        : DataNodes.postfixUpdate(counter, update.change(), general);
  }

  private Node bindings(Let form, int ending) {
    var steps = new ArrayList<Node>();
    for (Binding binding : form.bindings()) {
      Node value = compile(binding.value(), 0);
      steps.add(ControlNodes.bind(declare(binding.name()), value));
    }
    return sequence(steps, form.body(), ending);
  }

  private Node alias(Alias form, int ending) {
    var steps = new ArrayList<Node>();
    for (Binding binding : form.bindings()) {
      Node cell = operands(List.of(binding.value()), steps)[0];
      Location.InFrame variable = declare(binding.name());
      variable.requireCell();
      steps.add(DataNodes.alias(variable, cell));
    }
    return sequence(steps, form.body(), ending);
  }

  private Node sequence(List<Node> steps, Term rest, int ending) {
    List<Term> terms = rest instanceof Sequence sequence ? sequence.terms() : List.of(rest);
    for (int index = 0; index < terms.size(); index++) {
      steps.add(compile(terms.get(index), index == terms.size() - 1 ? ending : 0));
    }
    return ControlNodes.sequence(steps);
  }

  private Node label(Label form, int ending) {
    var target = new Target(form.name(), -1 - labels.size());
    labels.add(target);
    Node body = compile(form.body(), ending + 1);
    labels.removeLast();
    return target.jumpedTo ? ControlNodes.label(target.number, body) : body;
  }

  private Node breakTo(String name, Node value, int ending) {
    for (int distance = 0; distance < labels.size(); distance++) {
      Target target = labels.get(labels.size() - 1 - distance);
      if (target.name.equals(name)) {
        target.jumpedTo |= distance >= ending;
        return distance < ending ? value : ControlNodes.jump(target.number, value);
      }
    }
    return DataNodes.stuck(Stuck.withoutLabel(name));
  }

  /** The form is a lambda or a coroutine, and the code is what it runs. */
  private Node closure(Term form, Lambda code) {
    var free = new LinkedHashMap<String, Location>();
    for (var entry : closures.take(form).entrySet()) {
      Location location = locate(entry.getKey());
      if (location != null) {
        location.noteCapture();
        if (entry.getValue()) {
          location.requireCell();
        }
        free.put(entry.getKey(), location);
      }
    }
    // The code is compiled later, and must not keep this compiler alive until then.
    Machine owner = machine;
    FreeVariables.OfClosures known = closures;
    boolean isCoroutine = form instanceof NewCoroutine;
    return CallNodes.closure(
        new Code(() -> compile(owner, known, code, free, isCoroutine)),
        free.values().toArray(new Location[0]));
  }

  private Node read(String name) {
    Location location = locate(name);
    return location == null ? unbound(name) : location;
  }

  private Node cellOf(String name) {
    Location location = locate(name);
    if (location == null) {
      return unbound(name);
    }
    location.requireCell();
    return DataNodes.cellOf(location);
  }

  private Node assign(String name, Node value) {
    Location location = locate(name);
    if (location == null) {
      return unbound(name);
    }
    location.noteAssignment();
    return ControlNodes.assign(location, value);
  }

  private static Node unbound(String name) {
    return DataNodes.stuck(Stuck.withoutVariable(name));
  }

  private @Nullable Location locate(String name) {
    return visible.get(name);
  }

  private Location.InFrame declare(String name) {
    Location.InFrame location = newSlot();
    declared.add(new Declared(name, visible.put(name, location)));
    return location;
  }

  private void forgetNamesFrom(int first) {
    while (declared.size() > first) {
      Declared last = declared.removeLast();
      if (last.hidden() == null) {
        visible.remove(last.name());
      } else {
        visible.put(last.name(), last.hidden());
      }
    }
  }

  private Location.InFrame newSlot() {
    frameSize = Math.max(frameSize, nextSlot + 1);
    return new Location.InFrame(nextSlot++);
  }
}
