package org.lapwing.studies.internal.project;

import java.util.List;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.review.Change;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.study.Answer;

/** The differences between two versions of a project. */
public final class ChangeList {
  private ChangeList() {}

  /** Says what an import changes, and what its reader has found. */
  public static void ofImport(List<Change> changes, List<?> warnings, Answer out) {
    if (changes.isEmpty()) {
      out.headline(Ink.TEXT, "No change. The project already has all of this.");
    } else {
      out.headline(Ink.TEXT, "The import makes {}.", Prose.count(changes.size(), "change"));
    }
    list(changes, out.cautions(warnings));
  }

  static void list(List<Change> changes, Answer out) {
    out.add(
        new Block.Bullets(
            changes.stream().map(change -> Text.of(change.text(out.units()))).toList()));
  }
}
