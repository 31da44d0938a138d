package dev.lockstep.harness.corpus.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.SortedMap;

/** SHA-256 in hexadecimal. */
public final class Sha256 {
  private Sha256() {}

  public static String of(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  /**
   * The digest of what {@code sha256sum} prints for these files, given each one's digest by path.
   */
  static String ofListing(SortedMap<String, String> digests) {
    StringBuilder listing = new StringBuilder();
    digests.forEach(
        (path, digest) -> listing.append(digest).append("  ").append(path).append('\n'));
    return of(listing.toString().getBytes(UTF_8));
  }
}
