package org.lapwing.ui.internal.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.export.TableExport;
import org.lapwing.tables.internal.joints.TableImport;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ClipboardText;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** Entries as cells of a spreadsheet, and back. */
final class EntryCells {
  private EntryCells() {}

  /** Joints become rows of a joint table; other entries, a row for each value. */
  static void put(OpenProject project, List<? extends Entry> entries) {
    List<JointEntry> joints =
        entries.stream().filter(JointEntry.class::isInstance).map(JointEntry.class::cast).toList();
    if (joints.isEmpty()) {
      ClipboardText.put(entries.stream().flatMap(entry -> rowsOf(project, entry)).toList());
    } else {
      ClipboardText.put(TableExport.cells(project.model(), joints, project.units()));
    }
  }

  /** Takes in a joint table or a table of loads, once the user has seen what it changes. */
  static void paste(OpenProject project, String text) {
    try {
      ParsedTable<TableImport> reading =
          TableImport.preview(Source.pasted(text), project.model(), project.library());
      StringJoiner lines = new StringJoiner("\n");
      reading.warnings().forEach(warning -> lines.add(warning.toString()));
      reading.value().changes().forEach(change -> lines.add(change.text(project.units())));
      String question = "These cells make the following changes.\n\n" + lines;
      if (reading.value().changes().isEmpty()) {
        Dialogs.choice("Paste", "These cells change nothing.\n\n" + lines, "Close");
      } else if (Dialogs.choice("Paste", question, "Paste", "Cancel") == 0) {
        project.history().execute(reading.value().command(reading.leftOut()));
      }
    } catch (TableException e) {
      Dialogs.refuse(
          "Paste",
          "Nothing was pasted. Copy the rows of a joint table together with its headings.\n\n"
              + e.getMessage());
    }
  }

  private static Stream<List<String>> rowsOf(OpenProject project, Entry entry) {
    Binder binder = new Binder(project);
    List<Valued> holders = new ArrayList<>(List.of(entry));
    if (entry instanceof AdhesiveEntry adhesive) {
      holders.addAll(adhesive.getPoints());
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of(Labels.nameOf(entry))));
    for (Valued holder : holders) {
      String moisture = holder instanceof TestPoint point ? point.getMoisture().id() : "";
      for (Value value : holder.getValues()) {
        ValueAccess.keyOf(value)
            .ifPresent(
                key -> {
                  Binding shown = binder.value(holder, key);
                  rows.add(
                      List.of(
                          moisture, key.label(), shown.text(), shown.unit(), value.getSource()));
                });
      }
    }
    return rows.stream();
  }
}
