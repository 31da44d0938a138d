package dev.lockstep.harness.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lockstep.harness.InputException;
import dev.lockstep.harness.result.RunFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The sole right to write a run into a folder. It ends with the process, however that ends. */
public final class FolderClaim implements Closeable {
  private final FileChannel lock;

  private FolderClaim(FileChannel lock) {
    this.lock = lock;
  }

  /**
   * Makes the folder if need be, and locks it.
   *
   * @throws InputException if a run would replace files that are no run's, or another run is
   *     writing there
   */
  public static FolderClaim on(RunFolder folder) throws IOException {
    if (exists(folder.path()) && !Files.isDirectory(folder.path())) {
      throw refusal(folder.path(), "is no folder");
    }
    if (exists(folder.manifestFile())) {
      folder.readManifest();
    } else if (exists(folder.resultsFile())) {
      throw refusal(folder.resultsFile(), "belongs to no lockstep run, and would be replaced");
    }
    Files.createDirectories(folder.path());
    FileChannel channel = FileChannel.open(folder.path().resolve(".lock"), CREATE, WRITE);
    if (!tryLock(channel)) {
      channel.close();
      throw refusal(folder.path(), "is in use by another run");
    }
    return new FolderClaim(channel);
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  private static InputException refusal(Path path, String problem) {
    return new InputException(path + " " + problem + ". Choose another folder with --out.");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
