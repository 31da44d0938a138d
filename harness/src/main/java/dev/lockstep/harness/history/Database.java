package dev.lockstep.harness.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** The connection to a history's file: its schema, its transactions, and what its errors mean. */
final class Database implements Closeable {
  static final int SCHEMA_VERSION = 1;

  /** "LKST", which tells a history from any other SQLite file. */
  private static final int APPLICATION_ID = 0x4C4B5354;

  /** Far longer than another writer takes to record the largest suite. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  interface Work<T> {
    T on(Connection connection) throws SQLException, IOException;
  }

  private final Path file;
  private final Connection connection;

  private Database(Path file, Connection connection) {
    this.file = file;
    this.connection = connection;
  }

  /** Opens the file, and gives it the schema if it is new. */
  static Database open(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + " is not a file. Name the history's SQLite file.");
    }
    var config = new SQLiteConfig();
    config.setBusyTimeout((int) PATIENCE.toMillis());
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    Database database;
    try {
      // As a URI, since the driver would take what follows a question mark for its own options.
      database = new Database(file, config.createConnection("jdbc:sqlite:" + file.toUri()));
    } catch (SQLException e) {
      throw explain(file, e);
    }
    try {
      if (database.read(database::isBlank)) {
        database.write(database::createSchema);
      }
      return database;
    } catch (IOException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  <T> T read(Work<T> work) throws IOException {
    return transaction("BEGIN", work);
  }

  /** Does all of the work or none. It waits for the lock first, so writers take turns. */
  <T> T write(Work<T> work) throws IOException {
    return transaction("BEGIN IMMEDIATE", work);
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  private <T> T transaction(String begin, Work<T> work) throws IOException {
    try {
      execute(begin);
      try {
        T result = work.on(connection);
        execute("COMMIT");
        return result;
      } catch (SQLException | IOException | RuntimeException e) {
        rollBack(e);
        throw e;
      }
    } catch (SQLException e) {
      throw explain(file, e);
    }
  }

  /** After some errors, such as a full disk, SQLite has rolled back already and says so. */
  private void rollBack(Exception cause) {
    try {
      execute("ROLLBACK");
    } catch (SQLException e) {
      cause.addSuppressed(e);
    }
  }

  /** Whether the file holds nothing yet. Refuses one that holds anything but a history we know. */
  private boolean isBlank(Connection unused) throws SQLException {
    int application = number("PRAGMA application_id");
    if (application == 0 && number("SELECT count(*) FROM sqlite_schema") == 0) {
      return true;
    }
    if (application != APPLICATION_ID) {
      throw notAHistory(file);
    }
    int version = number("PRAGMA user_version");
    if (version > SCHEMA_VERSION) {
      throw new InputException(
          "%s has schema version %d, from a newer release. This one reads up to version %d. Upgrade lockstep."
              .formatted(file, version, SCHEMA_VERSION));
    }
    return false;
  }

  private boolean createSchema(Connection locked) throws SQLException, IOException {
    if (!isBlank(locked)) {
      return false; // Another process came first.
    }
    try (InputStream schema = Database.class.getResourceAsStream("schema.sql")) {
      execute(new String(schema.readAllBytes(), UTF_8));
    }
    execute("PRAGMA application_id = " + APPLICATION_ID);
    execute("PRAGMA user_version = " + SCHEMA_VERSION);
    return true;
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  private int number(String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      row.next();
      return row.getInt(1);
    }
  }

  /** Returns a failure of the machine, and throws a fault of the file. */
  private static IOException explain(Path file, SQLException failure) {
    return switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xFF)) {
      case SQLITE_NOTADB -> throw notAHistory(file);
      case SQLITE_CORRUPT ->
          throw new InputException(
              file + " is damaged. Restore it from a copy, or start another history.", failure);
      case SQLITE_BUSY ->
          new IOException(
              "%s stayed locked by another process for %d minutes"
                  .formatted(file, PATIENCE.toMinutes()),
              failure);
      default -> new IOException(file + ": " + failure.getMessage(), failure);
    };
  }

  private static InputException notAHistory(Path file) {
    return new InputException(
        file
            + " is not a lockstep history, and was left as it is. Name another file with --history.");
  }
}
