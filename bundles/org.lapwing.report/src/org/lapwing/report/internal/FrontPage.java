package org.lapwing.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.project.Project;
import org.lapwing.report.internal.content.ReportedJoint;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.run.VerdictSummary;
import org.lapwing.studies.internal.study.Answer;

/** The first pages: the verdicts, what the report was made from, and the lines to sign. */
public final class FrontPage {
  private final String title;
  private final String notes;
  private final Map<String, GroupPath> groupsByJoint = new HashMap<>();
  private final String version;
  private final String checksum;
  private final LocalDate date = LocalDate.now();
  private final List<Text[]> files = new ArrayList<>();
  private List<String> leftOut = List.of();
  private String author = "";
  private String checker = "";

  FrontPage(Project project, String file, String checksum, String version) {
    title = Words.name(project.getName().isBlank() ? file : project.getName());
    notes = project.getNotes();
    project.getJoints().forEach(joint -> groupsByJoint.put(joint.getId(), Groups.of(joint)));
    this.version = version;
    this.checksum = checksum;
    madeFrom("Input", file, checksum);
  }

  /** Lists a file that was read, with its SHA-256. */
  public void madeFrom(String role, String file, String sum) {
    files.add(new Text[] {Text.muted(role), Text.of(Words.name(file) + "\nSHA-256 " + sum)});
  }

  /** Prints names on the lines to sign. Either may be empty. */
  public void signedBy(String by, String checkedBy) {
    author = Words.name(by);
    checker = Words.name(checkedBy);
  }

  /** Lists what the input's tables hold that was not read. */
  public void leavingOut(List<String> parts) {
    leftOut = List.copyOf(parts);
  }

  /** The group of each of the project's joints that the report does not cover. */
  Collection<GroupPath> groupsLeftOut(List<ReportedJoint> joints) {
    Map<String, GroupPath> others = new HashMap<>(groupsByJoint);
    joints.forEach(joint -> others.remove(joint.id()));
    return others.values();
  }

  String title() {
    return "Calculation report: " + title;
  }

  String footer() {
    String start = checksum.substring(0, Math.min(12, checksum.length()));
    return "Lapwing " + version + " · " + date + " · input " + start;
  }

  void writeTo(Answer out, VerdictSummary summary, ReportRequest request) {
    List<ReportedJoint> joints = request.joints();
    out.add(new Block.Title("Calculation report on bonded joints", title));
    if (!notes.isBlank()) {
      out.line("{}", notes);
    }
    if (joints.size() < groupsByJoint.size()) {
      out.warning(
          "This report covers {} of the project's {} joints.", joints.size(), groupsByJoint.size());
    }
    summary.writeTo(out, request.options(), true);
    out.footnote(
        "Reserve factor = the load at which the joint just fails ÷ (safety factor × applied load). At least 1 holds.");
    TableBuilder identity = TableBuilder.of(14, 86);
    files.forEach(cells -> identity.row((Object[]) cells));
    joints.stream()
        .collect(
            Collectors.groupingBy(
                ReportedJoint::state,
                TreeMap::new,
                Collectors.mapping(ReportedJoint::name, Collectors.joining("; "))))
        .forEach((state, names) -> identity.row(Text.muted(Prose.capital(state)), names));
    String units = out.units() == UnitSystem.SI ? "SI" : "US customary";
    identity.row(
        Text.muted("Program"), "Lapwing " + version + ", " + date + ", " + units + " units");
    out.heading("Made from").add(identity.build());
    if (!leftOut.isEmpty()) {
      out.heading("Left out of the input");
      leftOut.forEach(line -> out.warning("{}", line));
    }
    out.heading("Signatures")
        .add(
            TableBuilder.of(14, 32, 36, 18)
                .head("", "Name", "Signature", "Date")
                .row(Text.bold("Author\n\n"), author)
                .row(Text.bold("Checker\n\n"), checker)
                .build());
  }
}
