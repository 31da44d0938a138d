package dev.lockstep.reports.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Streams scenarios' details into numbered files, which the page loads when a test is opened. */
final class DetailChunks {
  /** Small enough to open at once, and large enough to keep the files few. Before compression. */
  private static final int CHUNK_BYTES = 1 << 20;

  /** Where a detail went: a file's number, and an index into the array that the file holds. */
  record Place(int chunk, int position) {}

  private final Draft draft;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private int chunk;
  private int position;

  DetailChunks(Draft draft) {
    this.draft = draft;
  }

  Place add(Object detail) throws IOException {
    pending.write(position == 0 ? '[' : ',');
    pending.write(DataScript.json(detail));
    var place = new Place(chunk, position++);
    if (pending.size() >= CHUNK_BYTES) {
      flush();
    }
    return place;
  }

  void flush() throws IOException {
    if (position > 0) {
      pending.write(']');
      DataScript.write(draft, Integer.toString(chunk++), pending.toByteArray());
      pending.reset();
      position = 0;
    }
  }
}
