package org.lapwing.tables.internal.nastran;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import org.apache.commons.io.input.ProxyInputStream;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.model.internal.file.ProjectFormat;

/** A file that is read once. It reports its progress, can be cancelled, and gives its checksum. */
public final class TrackedInput extends ProxyInputStream {

  private final long size;
  private final Progress progress;

  private long done;

  TrackedInput(Path file, Progress progress) throws IOException {
    super(open(file));
    this.size = Files.size(file);
    this.progress = progress;
  }

  private static DigestInputStream open(Path file) throws IOException {
    requireFile(file);
    try {
      return new DigestInputStream(Files.newInputStream(file), ProjectFormat.digest());
    } catch (AccessDeniedException e) {
      throw new ModelFileException(file, "You have no permission to read the file.");
    }
  }

  /** The SHA-256 of a file of any size. */
  public static String checksumOf(Path file, Progress progress) throws IOException {
    try (TrackedInput input = new TrackedInput(file, progress)) {
      return input.checksum();
    }
  }

  static void requireFile(Path file) throws ModelFileException {
    if (!Files.isRegularFile(file)) {
      throw new ModelFileException(
          file,
          Files.exists(file)
              ? "This is a folder, a pipe or a device, not a file."
              : "There is no such file.");
    }
  }

  /** Reads what is left, and gives the SHA-256 of the whole. */
  String checksum() throws IOException {
    transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(((DigestInputStream) in).getMessageDigest().digest());
  }

  @Override
  protected void afterRead(int count) {
    progress.checkCancelled();
    long before = done;
    done += Math.max(0, count);
    if (before >> 20 != done >> 20) {
      progress.report(Math.min(1, (double) done / size));
    }
  }
}
