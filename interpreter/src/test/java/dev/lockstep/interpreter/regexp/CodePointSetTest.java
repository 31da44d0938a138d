package dev.lockstep.interpreter.regexp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class CodePointSetTest {
  private static final int LAST = 127;

  @Property(tries = 200)
  void behavesLikeASetOfBits(
      @ForAll @Size(8) List<@IntRange(max = LAST) Integer> some,
      @ForAll @Size(8) List<@IntRange(max = LAST) Integer> others) {
    CodePointSet left = set(some);
    CodePointSet right = set(others);
    assertEquals(members(point -> covers(some, point)), members(left::contains));
    assertEquals(members(point -> !covers(some, point)), members(left.complement()::contains));
    assertEquals(
        members(point -> covers(some, point) && covers(others, point)),
        members(left.intersection(right)::contains));
    assertEquals(
        members(point -> covers(some, point) && !covers(others, point)),
        members(left.minus(right)::contains));
    assertEquals(
        members(left::contains),
        BitSet.valueOf(new long[] {left.bitsFrom(0), left.bitsFrom(Long.SIZE)}));
  }

  private static CodePointSet set(List<Integer> pairs) {
    return CodePointSet.ofRanges(pairs.stream().mapToInt(Integer::intValue).toArray());
  }

  private static boolean covers(List<Integer> pairs, int point) {
    return IntStream.range(0, pairs.size() / 2)
        .anyMatch(i -> pairs.get(2 * i) <= point && point <= pairs.get(2 * i + 1));
  }

  private static BitSet members(IntPredicate test) {
    return IntStream.rangeClosed(0, LAST)
        .filter(test)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }
}
