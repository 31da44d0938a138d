package dev.lockstep.harness.corpus;

import dev.lockstep.harness.result.RunManifest.CorpusInfo;
import java.util.List;

/**
 * The test files that some targets name. None of them has been read yet.
 *
 * @param corpora where they come from, each under a name of its own
 * @param scope the files and folders that were searched, each as a corpus's name and a path inside
 *     it
 * @param files target by target, and by path within a target
 */
public record Selection(List<CorpusInfo> corpora, List<String> scope, List<TestFile> files) {
  public Selection {
    corpora = List.copyOf(corpora);
    scope = List.copyOf(scope);
    files = List.copyOf(files);
  }
}
