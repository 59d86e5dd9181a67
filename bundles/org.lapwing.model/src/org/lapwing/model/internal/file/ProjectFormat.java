package org.lapwing.model.internal.file;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.lapwing.model.internal.project.Project;

/** A project as bytes, and back. Reading touches no file and no network. */
public final class ProjectFormat {
  /** The end of a project file's name. */
  public static final String EXTENSION = ".lapwing";

  /** The version that is written. */
  public static final int VERSION = Migration.ALL.size() + 1;

  static final String ROOT = "lapwing:Project";

  private ProjectFormat() {}

  /**
   * Reads a project of this or an older format.
   *
   * @param file the name for messages
   */
  public static Project read(byte[] bytes, String file) throws ProjectFileException {
    return read(bytes, file, Migration.ALL);
  }

  static Project read(byte[] bytes, String file, List<Migration> migrations)
      throws ProjectFileException {
    if (bytes.length > Limits.BYTES) {
      throw new ProjectFileException(file, 0, Limits.PAST_BYTES);
    }
    Node root = XmlReader.read(ProjectText.decode(bytes, file), file);
    List<Migration> due =
        migrations.subList(versionOf(root, file, migrations.size() + 1) - 1, migrations.size());
    for (Migration migration : due) {
      root = migration.ofXml().apply(root);
    }
    Project project = ModelBinder.bind(root, file);
    due.forEach(migration -> migration.ofModel().accept(project));
    return project;
  }

  /**
   * The file's content: UTF-8, with line feeds.
   *
   * @throws ProjectFileException if it would be past a limit, and so could not be opened again
   */
  public static byte[] write(Project project, String file) throws ProjectFileException {
    XmiWriter.Written written = XmiWriter.write(project);
    byte[] bytes = written.xml().getBytes(StandardCharsets.UTF_8);
    if (written.elements() > Limits.ELEMENTS) {
      throw new ProjectFileException(file, 0, Limits.PAST_ELEMENTS);
    }
    if (project.eContents().size() > Limits.ENTRIES) {
      throw new ProjectFileException(file, 0, Limits.PAST_ENTRIES);
    }
    if (Limits.overlongTag(written.xml()) >= 0) {
      throw new ProjectFileException(file, 0, Limits.PAST_TAG_LENGTH);
    }
    if (bytes.length > Limits.BYTES) {
      throw new ProjectFileException(file, 0, Limits.PAST_BYTES);
    }
    return bytes;
  }

  /** SHA-256, in hexadecimal. */
  public static String checksum(byte[] bytes) {
    return HexFormat.of().formatHex(digest().digest(bytes));
  }

  /** The digest of a checksum, for content that is too large to hold. */
  public static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static int versionOf(Node root, String file, int newest) throws ProjectFileException {
    if (!root.name.equals(ROOT)) {
      throw new ProjectFileException(
          file, root.line, "This is not a Lapwing project: it does not begin with <" + ROOT + ">.");
    }
    String format = root.get("format").orElse("").strip();
    if (!format.matches("[1-9]\\d{0,8}")) {
      throw new ProjectFileException(
          file, root.line, "The project states no format version, such as format=\"1\".");
    }
    int version = Integer.parseInt(format);
    if (version > newest) {
      throw new ProjectFileException(
          file,
          root.line,
          "The file has format version %s, from a newer Lapwing; this one reads up to version %s. Open it with a newer Lapwing."
              .formatted(version, newest));
    }
    return version;
  }
}
