package dev.lockstep.harness.corpus;

import java.nio.file.Path;
import java.util.List;

/** The conventions of one kind of corpus. Safe to share between threads. */
interface Format {
  /** The folder that the names of tests are relative to. */
  Path root();

  /** Whether a file of this name is a test, and not a helper, a fixture or something else. */
  boolean isTest(String fileName);

  List<Scenario> read(String test, Path file) throws UnusableFileException;
}
