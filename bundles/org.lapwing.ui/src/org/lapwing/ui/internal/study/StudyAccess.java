package org.lapwing.ui.internal.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Project;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.ProjectReader;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.session.OpenProject;

/** How a study reads an open project, and how an edit that it proposes is made. */
public final class StudyAccess {
  private StudyAccess() {}

  /**
   * A study of the project, for a view or a guided task.
   *
   * @param designs takes the joints' snapshots, off the UI thread
   * @param accept makes an edit that the user has accepted
   */
  public static Question question(
      OpenProject project,
      Study study,
      Function<DocumentPage, List<JointDesign>> designs,
      RunOptions options,
      ParameterValues values,
      Consumer<Block.Proposal> accept) {
    return (out, progress) ->
        out.study(
            study,
            new Request(
                out.engine().inBackground(),
                out.units(),
                reader(project),
                designs.apply(out),
                options,
                values,
                Request.Purpose.READING,
                progress),
            accept);
  }

  /** Reads the project on any thread, between its edits. */
  private static ProjectReader reader(OpenProject project) {
    return new ProjectReader() {
      @Override
      public <T> T read(Function<Project, T> reader) {
        return project.history().read(() -> reader.apply(project.model()));
      }

      @Override
      public Library library() {
        return project.library();
      }
    };
  }

  /** Makes the edit as one step of undo, or says why it cannot. Tells whether it was made. */
  public static boolean apply(OpenProject project, Block.Proposal proposal) {
    try {
      // On a copy first, since a refusal half-way would leave a change that no undo takes back.
      proposal.edit().applyTo(EcoreUtil.copy(project.model()), project.library());
    } catch (InvalidValueException e) {
      Dialogs.refuse(proposal.label(), "Nothing was changed. " + e.getMessage());
      return false;
    }
    project
        .history()
        .edit(
            proposal.label(),
            project.model(),
            () -> proposal.edit().applyTo(project.model(), project.library()));
    return true;
  }
}
