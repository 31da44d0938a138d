package dev.lockstep.interpreter.primitive;

import dev.lockstep.interpreter.runtime.Agent;
import dev.lockstep.interpreter.value.BigInt;
import dev.lockstep.interpreter.value.Bool;
import dev.lockstep.interpreter.value.Num;
import dev.lockstep.interpreter.value.Value;
import dev.lockstep.interpreter.value.spec.Stuck;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * sec-numeric-types. Two operands are both numbers or both BigInts, except that a comparison takes
 * any mix.
 */
public enum NumericPrimitive implements Primitive {
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  REMAINDER(2),
  EXPONENTIATE(2),
  LEFT_SHIFT(2),
  SIGNED_RIGHT_SHIFT(2),
  BITWISE_AND(2),
  BITWISE_OR(2),
  BITWISE_XOR(2),
  BITWISE_NOT(1),
  NEGATE(1),
  LESS(2),
  EQUAL(2),
  UNSIGNED_RIGHT_SHIFT(2),
  TRUNCATE(1);

  private final int arity;

  NumericPrimitive(int arity) {
    this.arity = arity;
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public Value apply(Agent agent, Operands in) {
    int last = arity - 1;
    if (in.value(0) instanceof Num x && in.value(last) instanceof Num y) {
      return onNumbers(agent, x.value(), y.value());
    }
    if (this == LESS || this == EQUAL) {
      return onNumbers(agent, signOfDifference(in.value(0), in.value(1)), 0);
    }
    return onBigInts(agent, in.as(BigInt.class, 0).value(), in.as(BigInt.class, last).value());
  }

  /** A unary primitive ignores {@code y}. */
  private Value onNumbers(Agent agent, double x, double y) {
    return switch (this) {
      case ADD -> Num.of(x + y);
      case SUBTRACT -> Num.of(x - y);
      case MULTIPLY -> Num.of(x * y);
      case DIVIDE -> Num.of(x / y);
      case REMAINDER -> Num.of(x % y);
      case EXPONENTIATE -> Num.of(agent.realm().run().choices().approximate(StrictMath.pow(x, y)));
      case LEFT_SHIFT -> Num.of(Num.wrapToInt32(x) << Num.wrapToInt32(y));
      case SIGNED_RIGHT_SHIFT -> Num.of(Num.wrapToInt32(x) >> Num.wrapToInt32(y));
      case UNSIGNED_RIGHT_SHIFT ->
          Num.of(Integer.toUnsignedLong(Num.wrapToInt32(x) >>> Num.wrapToInt32(y)));
      case BITWISE_AND -> Num.of(Num.wrapToInt32(x) & Num.wrapToInt32(y));
      case BITWISE_OR -> Num.of(Num.wrapToInt32(x) | Num.wrapToInt32(y));
      case BITWISE_XOR -> Num.of(Num.wrapToInt32(x) ^ Num.wrapToInt32(y));
      case BITWISE_NOT -> Num.of(~Num.wrapToInt32(x));
      case NEGATE -> Num.of(-x);
      case TRUNCATE -> Num.of(x < 0 ? Math.ceil(x) : Math.floor(x));
      case LESS -> Bool.of(x < y);
      case EQUAL -> Bool.of(x == y);
    };
  }

  private Value onBigInts(Agent agent, BigInteger x, BigInteger y) {
    BigInteger result =
        switch (this) {
          case ADD -> x.add(y);
          case SUBTRACT -> x.subtract(y);
          case MULTIPLY -> x.multiply(y);
          case DIVIDE -> x.divide(divisor(y));
          case REMAINDER -> x.remainder(divisor(y));
          case EXPONENTIATE -> power(agent, x, y);
          case LEFT_SHIFT -> shiftLeft(agent, x, y);
          case SIGNED_RIGHT_SHIFT -> shiftLeft(agent, x, y.negate());
          case BITWISE_AND -> x.and(y);
          case BITWISE_OR -> x.or(y);
          case BITWISE_XOR -> x.xor(y);
          case BITWISE_NOT -> x.not();
          case NEGATE -> x.negate();
          case UNSIGNED_RIGHT_SHIFT, TRUNCATE, LESS, EQUAL ->
              throw new Stuck(id() + " gives no BigInt");
        };
    requireRoom(agent, result.bitLength());
    return BigInt.of(result);
  }

  private static BigInteger divisor(BigInteger y) {
    if (y.signum() == 0) {
      throw new Stuck("divided a BigInt by zero");
    }
    return y;
  }

  private static BigInteger power(Agent agent, BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw new Stuck("raised a BigInt to a negative power");
    }
    int magnitude = base.abs().bitLength() - 1;
    if (magnitude <= 0 && exponent.signum() > 0) {
      return exponent.testBit(0) ? base : base.abs();
    }
    requireRoom(agent, magnitude * exponent.doubleValue());
    return base.pow(exponent.intValue());
  }

  private static BigInteger shiftLeft(Agent agent, BigInteger x, BigInteger distance) {
    if (x.signum() == 0) {
      return x;
    }
    requireRoom(agent, distance.doubleValue());
    return x.shiftLeft((int) Math.max(distance.doubleValue(), -1.0 - x.bitLength()));
  }

  private static void requireRoom(Agent agent, double bits) {
    if (bits > BigInt.MAX_BITS) {
      throw agent.operations().rangeError("Maximum BigInt size exceeded");
    }
  }

  /** Exact, and NaN if either is NaN. At least one of the two is a BigInt. */
  private static double signOfDifference(Value x, Value y) {
    if (x instanceof Num number && !Double.isFinite(number.value())) {
      return number.value();
    }
    if (y instanceof Num number && !Double.isFinite(number.value())) {
      return -number.value();
    }
    return exact(x).compareTo(exact(y));
  }

  private static BigDecimal exact(Value numeric) {
    return numeric instanceof Num number
        ? new BigDecimal(number.value())
        : new BigDecimal(Stuck.unless(BigInt.class, numeric).value());
  }
}
