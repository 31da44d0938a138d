package dev.lockstep.harness.study;

import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.engine.Engine;
import dev.lockstep.harness.engine.Program;
import dev.lockstep.interpreter.inspect.Footprint;
import dev.lockstep.interpreter.inspect.Inventory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The parts of the semantics that a corpus exercises, with its includes.
 *
 * @param leftOut the files that left no footprint: unusable, unsupported or too slow
 */
public record Coverage(Footprint touched, List<TestFile> leftOut) {
  public static Coverage of(List<TestFile> files, Engine reference, Sweep sweep) {
    Set<String> marks = ConcurrentHashMap.newKeySet();
    List<Boolean> counted =
        sweep.over(
            files,
            reference,
            program -> program.with(Program.Option.RECORD_FOOTPRINT),
            runs -> {
              runs.forEach(run -> marks.addAll(run.execution().footprint().marks()));
              return runs.stream().anyMatch(run -> !run.execution().footprint().marks().isEmpty());
            });
    return new Coverage(
        new Footprint(marks),
        IntStream.range(0, files.size())
            .filter(i -> !counted.get(i))
            .mapToObj(files::get)
            .toList());
  }

  public Footprint missed() {
    var marks = new HashSet<>(Inventory.wholeFootprint().marks());
    marks.removeAll(touched.marks());
    return new Footprint(marks);
  }
}
