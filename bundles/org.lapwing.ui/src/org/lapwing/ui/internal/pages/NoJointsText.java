package org.lapwing.ui.internal.pages;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.ui.internal.edits.EntryEdits;
import org.lapwing.ui.internal.look.CommandRunner;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.OpenProject;

/** What a page says while the project has no joint. */
public final class NoJointsText {
  private NoJointsText() {}

  /** With a link that adds one. */
  public static LinkedText toAddJoint(Composite parent, OpenProject project) {
    LinkedText text = new LinkedText(parent, SWT.NONE);
    text.control().setMargins(24, 24, 24, 24);
    text.line().bold("This project has no joint yet.").line();
    text.line(Icon.NEW_JOINT)
        .link("Add a joint", () -> CommandRunner.command("org.lapwing.ui.newJoint"))
        .text(" and get a first answer from a few values.");
    text.line(Icon.DUPLICATE)
        .link("Paste joints", () -> new EntryEdits(() -> Optional.of(project)).paste())
        .text(" from another project, or from a spreadsheet with its headings.");

    text.line(Icon.IMPORT)
        .link("Import a spreadsheet", () -> CommandRunner.command("org.lapwing.ui.import"))
        .text(" of joints or of loads.");
    text.show();
    return text;
  }
}
