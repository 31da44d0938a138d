package dev.lockstep.harness.corpus.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Folders named after their contents. One is filled under another name and then renamed, so a
 * folder that exists is whole. A lock keeps a second run from doing the same work at once.
 */
record Cache(Path root) {
  /** Writes a folder's contents. */
  interface Filler {
    void fill(Path staging) throws IOException;
  }

  Path folder(String name, String digest) {
    return root.resolve(name + "-" + digest.substring(0, 16));
  }

  Path obtain(String name, String digest, Filler filler) throws IOException {
    Path folder = folder(name, digest);
    if (Files.isDirectory(folder)) {
      return folder;
    }
    Files.createDirectories(root);
    // A file lock belongs to the whole process, so threads must take turns by other means.
    synchronized (Cache.class) {
      try (FileChannel lock =
          FileChannel.open(
              root.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        if (!Files.isDirectory(folder)) {
          fillAndRename(root.resolve(name + ".partial"), folder, filler);
        }
      }
    }
    return folder;
  }

  private static void fillAndRename(Path staging, Path folder, Filler filler) throws IOException {
    deleteTree(staging); // A killed run may have left it.
    try {
      filler.fill(Files.createDirectory(staging));
      Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      deleteTree(staging);
    }
  }

  private static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
