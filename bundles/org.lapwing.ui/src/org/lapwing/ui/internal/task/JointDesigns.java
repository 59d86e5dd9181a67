package org.lapwing.ui.internal.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.model.internal.snapshot.Snapshot;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;

/** Takes joints out of a project for a question, on any thread. */
public final class JointDesigns {
  private JointDesigns() {}

  /** One joint. If it has an entry that is not valid, this throws and says which. */
  public static JointDesign of(OpenProject project, JointEntry joint, UnitSystem units) {
    return project.history().read(() -> valid(new Snapshots().of(joint), units));
  }

  /** Reads which case is selected now, and takes its snapshot later. */
  public static Function<DocumentPage, Trial> trialOf(SelectedCase selection) {
    int loadCase =
        selection
            .loading()
            .map(selection.joint().getLoadings()::indexOf)
            .orElseThrow(() -> Answer.refusal("The joint has no load case."));
    return out -> Trial.of(of(selection.project(), selection.joint(), out.units())).get(loadCase);
  }

  /** The joints that are valid. The answer names each of the others. */
  public static Map<JointEntry, JointDesign> of(
      OpenProject project, List<JointEntry> joints, DocumentPage out) {
    Map<JointEntry, JointDesign> designs = new LinkedHashMap<>();
    Snapshots snapshots = new Snapshots();
    for (JointEntry joint : joints) {
      Snapshot snapshot = project.history().read(() -> snapshots.of(joint));
      if (snapshot.design().isPresent()) {
        designs.put(joint, snapshot.design().get());
      } else {
        String faults = project.history().read(() -> faults(snapshot, out.units()));
        out.line(Icon.ERROR, "{} is left out. {}", Labels.nameOf(joint), faults);
      }
    }
    return designs;
  }

  private static JointDesign valid(Snapshot snapshot, UnitSystem units) {
    return snapshot.design().orElseThrow(() -> Answer.refusal("{}", faults(snapshot, units)));
  }

  private static String faults(Snapshot snapshot, UnitSystem units) {
    return snapshot.problems().stream()
        .filter(Problem::isError)
        .map(problem -> Prose.capital(problem.place()) + ": " + problem.message().text(units))
        .collect(Collectors.joining("\n"));
  }
}
