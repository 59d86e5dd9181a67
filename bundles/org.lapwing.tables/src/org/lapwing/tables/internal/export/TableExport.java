package org.lapwing.tables.internal.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.export.Placement.Place;
import org.lapwing.tables.internal.output.TableFormat;
import org.lapwing.tables.internal.output.TableWriter;
import org.lapwing.tables.internal.table.Column;

/** A project as a joint table that gives the same results. */
public final class TableExport {
  private final List<ExportRow> rows = new ArrayList<>();
  private final ExportLosses losses = new ExportLosses();

  private TableExport(Project project, List<JointEntry> joints, boolean whole) {
    Placement placement = new Placement(project, joints);
    Predicate<Entry> wanted = entry -> whole || placement.uses(entry) > 0;
    TableNames names = new TableNames(losses);
    names.assign(joints, false);
    names.assign(project.getLoadCases(), false);
    names.assign(project.getMaterials(), true);
    names.assign(
        project.getAdhesives().stream()
            .filter(one -> !one.getName().isBlank() || placement.of(one) != Place.INLINE)
            .filter(wanted)
            .toList(),
        true);
    JointRows jointRows = new JointRows(placement, names, losses);
    joints.forEach(joint -> rows.addAll(jointRows.of(joint)));
    for (Entry entry :
        Stream.concat(project.getMaterials().stream(), project.getAdhesives().stream())
            .filter(wanted)
            .toList()) {
      if (placement.of(entry) == Place.OWN_ROWS) {
        rows.addAll(
            entry instanceof MaterialEntry material
                ? DefinitionRows.of(material, names.of(entry), losses)
                : DefinitionRows.of((AdhesiveEntry) entry, names.of(entry), losses));
      } else if (placement.uses(entry) == 0) {
        Column named =
            entry instanceof MaterialEntry ? JointColumns.MATERIAL_1 : JointColumns.ADHESIVE;
        rows.add(new ExportRow().text(named, names.of(entry)));
      }
    }
    noteLosses(project);
  }

  /**
   * Writes a project to a .csv, .tsv or .xlsx file, whole or not at all.
   *
   * @return what the table does not hold, in sentences that the user has to see
   * @throws IOException with a message that is fit for a user
   */
  public static List<String> write(Project project, Path file, UnitSystem units)
      throws IOException {
    TableExport export = new TableExport(project, project.getJoints(), true);
    TableFormat format = formatOf(file);
    byte[] bytes = export.bytes(format, units);
    AtomicFile.write(file, format == TableFormat.XLSX ? bytes : marked(bytes));
    return export.losses.list();
  }

  /** Some of a project's joints and what they use, as cells to paste into a spreadsheet. */
  public static String cells(Project project, List<JointEntry> joints, UnitSystem units) {
    try {
      return new String(
          new TableExport(project, joints, false).bytes(TableFormat.TSV, units),
          StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static TableFormat formatOf(Path file) throws IOException {
    return TableFormat.of(file)
        .orElseThrow(
            () -> new IOException(file + ": a table's name must end in .csv, .tsv or .xlsx."));
  }

  /** Excel takes a text for UTF-8 only after a byte-order mark, which plain ASCII does not need. */
  private static byte[] marked(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.length() == bytes.length
        ? bytes
        : ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8);
  }

  private byte[] bytes(TableFormat format, UnitSystem units) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TableWriter out = format.openUnmarked(bytes)) {
      ExportRow.write(
          rows, Set.of(JointColumns.JOINT, JointColumns.LOAD_CASE, JointColumns.TYPE), units, out);
    }
    return bytes.toByteArray();
  }

  private void noteLosses(Project project) {
    Set<LoadCaseEntry> seen = new HashSet<>();
    for (JointEntry joint : project.getJoints()) {
      joint.getLoadings().forEach(loading -> seen.add(loading.getLoadCase()));
    }
    losses.kind(
        !project.getName().isEmpty() || !project.getNotes().isEmpty(),
        "the project's name and notes");
    if (project.isLowestOfAll()) {
      losses.remark(
          "A table does not hold the rule that the lowest of all methods governs. Run it with --lowest-of-all.");
    }
    losses.kind(!project.getLibrary().isEmpty(), "the path of the team's library");
    losses.kind(
        !project.getLaminates().isEmpty(),
        "named laminates, whose layups stand in the rows that use them");
    losses.kind(
        project.getLoadCases().stream().anyMatch(one -> !one.getNotes().isEmpty()),
        "notes on load cases");
    losses.kind(!seen.containsAll(project.getLoadCases()), "load cases that no joint has");
    losses.kind(!project.getStudies().isEmpty(), "saved studies");
  }
}
