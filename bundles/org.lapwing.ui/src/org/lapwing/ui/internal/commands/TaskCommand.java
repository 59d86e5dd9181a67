package org.lapwing.ui.internal.commands;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lapwing.ui.internal.editor.EditorTab;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.exchange.CompareVersions;
import org.lapwing.ui.internal.exchange.ExportTable;
import org.lapwing.ui.internal.exchange.ImportModelResults;
import org.lapwing.ui.internal.exchange.ImportTable;
import org.lapwing.ui.internal.exchange.WriteReport;
import org.lapwing.ui.internal.exchange.WriteSolverInput;
import org.lapwing.ui.internal.plugins.PluginList;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;

/** A command that opens a guided task or an exchange, and when it can. */
record TaskCommand(String id, Predicate<Session> enabled, Consumer<Session> action) {
  static List<TaskCommand> all() {
    return List.of(
        guided("sizeBond", EditorTab.SIZE_A_BOND),
        guided("designAgainstDebonding", EditorTab.DEBONDING),
        always("import", ImportTable::open),
        withJoint("importModel", ImportModelResults::open),
        always("template", ExportTable::template),
        withJoint("exportJoints", ExportTable::joints),
        withJoint("exportResults", ExportTable::results),
        withJoint("report", WriteReport::open),
        withJoint("deck", WriteSolverInput::deck),
        withJoint("card", WriteSolverInput::card),
        when("diff", project -> true, CompareVersions::open),
        always("plugins", session -> PluginList.open()));
  }

  private static TaskCommand always(String id, Consumer<Session> action) {
    return new TaskCommand(id, session -> true, action);
  }

  /** Its joint goes to the project in front, or else to a new one. */
  private static TaskCommand guided(String id, EditorTab task) {
    return always(
        id,
        session -> {
          OpenProject project = session.project().orElseGet(Projects::create);
          project.reveal(project.model(), task);
        });
  }

  private static TaskCommand withJoint(String id, Consumer<OpenProject> action) {
    return when(id, project -> !project.model().getJoints().isEmpty(), action);
  }

  private static TaskCommand when(
      String id, Predicate<OpenProject> ready, Consumer<OpenProject> action) {
    return new TaskCommand(
        id,
        session -> session.project().filter(ready).isPresent(),
        session -> session.project().filter(ready).ifPresent(action));
  }
}
