package dev.lockstep.interpreter.sandbox;

import dev.lockstep.interpreter.syntax.Position;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** The typing rules for calls of the prelude, and the places where they fail. */
final class OperationRules {
  private final String forbidden;
  private final List<String> routes;
  private final boolean readUnasked;
  private final Types types;
  private final SortedMap<Position, String> faults = new TreeMap<>(Report.IN_SOURCE_ORDER);
  private final Set<Position> openLookups = new TreeSet<>(Report.IN_SOURCE_ORDER);

  /** An operand's type, and where the expression that it comes from stands. */
  record Operand(Type type, Position position) {}

  OperationRules(String forbidden) {
    this.forbidden = forbidden;
    routes = BuiltInRoutes.to(forbidden);
    readUnasked = BuiltInRoutes.isReadUnasked(forbidden);
    var watched = new HashSet<>(routes);
    watched.add(forbidden);
    types = new Types(watched);
  }

  Types types() {
    return types;
  }

  Report report() {
    return new Report(faults, List.copyOf(openLookups));
  }

  /** T-Prim, with the declared types in place of JS. */
  Type apply(String operation, List<Operand> operands, Position position) {
    return switch (Signature.of(operation)) {
      case READS_FIRST -> read(operands.get(0));
      case READS_SECOND -> read(operands.get(1));
      case INERT, IN_OPEN_SCOPE -> types.any();
      case GIVES_FIRST -> operands.getFirst().type();
      case READS_FIXED_NAMES -> converting(operands, position, types.any());
      case GIVES_NUMERIC -> converting(operands, position, types.numeric());
      case GIVES_KEY ->
          converting(List.of(operands.getLast()), position, types.keyOf(operands.getLast().type()));
      case ADDS ->
          converting(
              operands, position, mayConcatenate(operands) ? types.primitive() : types.numeric());
      case OPENS_SCOPE -> reject(position, "with can make any name read a property");
      case RUNS_CODE -> reject(position, "eval and import() run code that has not been checked");
      case COPIES -> reject(position, "an object's spread or rest reads every property");
      case UNDECLARED -> reject(position, "the operation " + operation + " has no declared type");
    };
  }

  Type reject(Position position, String reason) {
    faults.putIfAbsent(position, reason);
    return types.any();
  }

  /** T-GetField */
  private Type read(Operand key) {
    Type type = key.type();
    if (type.mayBeObject() && !type.may(each -> each.isString() && each.spells(forbidden))) {
      return reject(key.position(), "this key may be an object that converts to " + forbidden);
    }
    if (type.may(each -> each.spells(forbidden))) {
      return reject(
          key.position(),
          (type.cases().size() == 1 ? "this reads " : "this key may be ") + forbidden);
    }
    for (String route : routes) {
      if (type.cases().contains(new Type.Case(Type.Kind.LITERAL, route))) {
        return reject(key.position(), route + " leads to a built-in that can read " + forbidden);
      }
      if (type.may(each -> each.spells(route))) {
        openLookups.add(key.position());
      }
    }
    return types.any();
  }

  private Type converting(List<Operand> operands, Position position, Type result) {
    if (readUnasked && operands.stream().anyMatch(each -> each.type().mayBeObject())) {
      reject(
          position, "this may run a conversion or a built-in, and some of those read " + forbidden);
    }
    return result;
  }

  private static boolean mayConcatenate(List<Operand> operands) {
    return operands.stream()
        .anyMatch(each -> each.type().mayBeObject() || each.type().may(Type.Case::isString));
  }
}
