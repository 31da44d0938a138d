package dev.lockstep.harness.result;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Streams results to {@code results.jsonl}. */
public final class ResultWriter implements Closeable {
  private final OutputStream out;

  ResultWriter(OutputStream file) {
    out = new BufferedOutputStream(file, 1 << 16);
  }

  public void write(ScenarioResult result) throws IOException {
    out.write(ResultJson.MAPPER.writeValueAsBytes(result));
    out.write('\n');
  }

  public void writeAll(List<ScenarioResult> results) throws IOException {
    for (ScenarioResult result : results) {
      write(result);
    }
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
