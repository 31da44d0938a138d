package dev.lockstep.interpreter;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Closed core terms that compute a number, end, and never get stuck. */
final class TermGenerator {
  /** Each # is a term, and each X a variable. */
  private static final List<String> FORMS =
      List.of(
          "(%add # #)",
          "(%subtract # #)",
          "(assign X #)",
          "(do # #)",
          "(if (%less # #) # #)",
          "(let ((X #)) #)",
          "(alias ((X (cell-of X))) # #)",
          "(let ((f (let ((X #)) (lambda (X) #)))) (%add (apply f #) (apply f 1)))",
          "(let ((r (record (held (cell-of X))))) # (alias ((X (field r held))) #))",
          "(%at (%list # #) 1)",
          "(try-catch (%add # (throw #)) X #)",
          "(try-finally # #)",
          "(label out (%add # (if (%less # 5) (break out #) 1)))",
          "(label out (try-finally (break out #) #))",
          "(let ((i 0)) (label done (loop (when (%less 1 i) (break done X)) (assign i (%add i 1)) #)))",
          "(let ((k (coroutine (%add # (suspend #))))) (%add (resume k 0) (resume k #)))",
          "(let ((k (coroutine (delegate (coroutine (try-finally (suspend #) #)))))) (resume k 0) (resume k #))");

  private static final Pattern HOLE = Pattern.compile("[#X]");

  private final Random random;

  TermGenerator(Random random) {
    this.random = random;
  }

  /** It prints its result and its variables. */
  String next() {
    return "(let ((a 1) (b 2) (c 3) (result "
        + term(3)
        + ")) (Call (GetGlobal \"print\" true) undefined (%list result a b c)))";
  }

  private String term(int depth) {
    if (depth == 0) {
      return random.nextBoolean() ? variable() : Integer.toString(random.nextInt(10));
    }
    return HOLE.matcher(FORMS.get(random.nextInt(FORMS.size())))
        .replaceAll(hole -> hole.group().equals("X") ? variable() : term(depth - 1));
  }

  private String variable() {
    return Character.toString('a' + random.nextInt(3));
  }
}
