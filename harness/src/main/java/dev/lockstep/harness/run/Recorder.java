package dev.lockstep.harness.run;

import dev.lockstep.harness.corpus.TestFile;
import dev.lockstep.harness.engine.Worker;

/** Stands between a run and its workers. */
public interface Recorder {
  Recorder NONE = (worker, role, subject) -> worker;

  /**
   * The worker to use in this one's place.
   *
   * @param role tells apart workers that may answer one program differently
   * @param subject the work is of no more use once this file has its results
   */
  Worker around(Worker worker, String role, TestFile subject);
}
