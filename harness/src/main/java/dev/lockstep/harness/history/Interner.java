package dev.lockstep.harness.history;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Gives equal rows of one table the same id, and adds a row only the first time. */
final class Interner implements AutoCloseable {
  private final int keyColumns;
  private final PreparedStatement select;
  private final PreparedStatement insert;

  /** The key's columns, which must have a unique index, and then the others. */
  Interner(Connection connection, String table, List<String> key, List<String> others)
      throws SQLException {
    keyColumns = key.size();
    List<String> columns = Stream.concat(key.stream(), others.stream()).toList();
    select =
        connection.prepareStatement(
            "SELECT id FROM %s WHERE (%s) = (%s)"
                .formatted(table, String.join(", ", key), placeholders(key)));
    insert =
        connection.prepareStatement(
            "INSERT INTO %s (%s) VALUES (%s) RETURNING id"
                .formatted(table, String.join(", ", columns), placeholders(columns)));
  }

  int idOf(Object... row) throws SQLException {
    OptionalInt known = firstId(select, row, keyColumns);
    return known.isPresent() ? known.getAsInt() : firstId(insert, row, row.length).orElseThrow();
  }

  @Override
  public void close() throws SQLException {
    select.close();
    insert.close();
  }

  private static OptionalInt firstId(PreparedStatement statement, Object[] row, int columns)
      throws SQLException {
    for (int i = 0; i < columns; i++) {
      statement.setObject(i + 1, row[i]);
    }
    try (ResultSet found = statement.executeQuery()) {
      return found.next() ? OptionalInt.of(found.getInt(1)) : OptionalInt.empty();
    }
  }

  private static String placeholders(List<String> columns) {
    return String.join(", ", Collections.nCopies(columns.size(), "?"));
  }
}
