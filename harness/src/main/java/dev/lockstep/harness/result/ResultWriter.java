package dev.lockstep.harness.result;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Streams results to {@code results.jsonl}. */
public final class ResultWriter implements Closeable {
  private final OutputStream out;

  ResultWriter(Path file) throws IOException {
    out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
  }

  public void write(ScenarioResult result) throws IOException {
    out.write(ResultJson.MAPPER.writeValueAsBytes(result));
    out.write('\n');
  }

  /** Makes what was written outlive this process. */
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
