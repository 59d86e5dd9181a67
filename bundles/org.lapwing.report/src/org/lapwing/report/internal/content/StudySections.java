package org.lapwing.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.model.internal.snapshot.Snapshot;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.studies.internal.Studies;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.ProjectReader;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.SavedStudy;
import org.lapwing.studies.internal.study.Study;

/**
 * The project's saved studies that bear on the reported joints, each run afresh.
 *
 * @param project a copy that nobody edits
 */
public record StudySections(Project project, List<StudyEntry> studies, Supplier<Library> library) {

  /** Reads the model, so call it where the model may be read. */
  public static StudySections of(Project project, List<Snapshot> joints) {
    Project copy = project.getStudies().isEmpty() ? Entries.project() : EcoreUtil.copy(project);
    Set<String> reported =
        joints.stream().map(joint -> joint.entry().getId()).collect(Collectors.toSet());
    // What is left of the copy is then all that a study of every joint covers.
    List<StudyEntry> studies =
        copy.getStudies().stream()
            .filter(
                study -> study.getJoint() == null || reported.contains(study.getJoint().getId()))
            .toList();
    copy.getJoints().removeIf(joint -> !reported.contains(joint.getId()));
    return new StudySections(copy, studies, Library::builtIn);
  }

  /** These studies with another library of adhesives to try. */
  public StudySections with(Library other) {
    return new StudySections(project, studies, () -> other);
  }

  /** A section for each study. One that cannot be run says why, and the others go on. */
  public void writeTo(Answer out, Runner runner) {
    Engine engine = runner.engine();
    RunOptions options = runner.options();
    for (int i = 0; i < studies.size(); i++) {
      StudyEntry entry = studies.get(i);
      out.add(new Block.Heading(1, "Study: " + Words.name(entry.getName()), "study-" + (i + 1)));
      if (!entry.getNotes().isBlank()) {
        out.line("{}", entry.getNotes());
      }
      try {
        Study study = Studies.withId(entry.getKind());
        RunOptions chosen =
            options.methods().isEmpty() ? options.withMethods(entry.getMethods()) : options;
        for (String id : chosen.methods()) {
          if (engine.methods().withId(id).isEmpty()) {
            throw Answer.refusal("The method {} is not installed.", id);
          }
        }
        String methods = String.join(", ", chosen.methods());
        out.footnote(
            "{}. {}{}",
            study.description().title(),
            study.description().help(),
            methods.isEmpty() ? "" : " Its verdicts are by these methods alone: " + methods + ".");
        Request request =
            new Request(
                engine,
                out.units(),
                ProjectReader.of(project, library),
                designs(study.description(), entry, out),
                chosen,
                SavedStudy.read(study, entry, engine.methods()),
                Request.Purpose.READING,
                runner.progress().step(i, studies.size()));
        study.run(request).blocks().forEach(out::add);
      } catch (InvalidValueException e) {
        out.headline(Ink.CAUTION, "The study could not be run. {}", String.valueOf(e.getMessage()));
      }
    }
  }

  private List<JointDesign> designs(Study.Description about, StudyEntry entry, Answer out) {
    if (about.scope() == Study.Scope.DATA) {
      return List.of();
    }
    Snapshots snapshots = new Snapshots();
    List<JointDesign> designs = new ArrayList<>();
    for (JointEntry joint :
        entry.getJoint() == null ? project.getJoints() : List.of(entry.getJoint())) {
      Optional<JointDesign> design = snapshots.of(joint).design();
      if (design.isEmpty()) {
        out.warning("{} is left out, since its inputs have errors.", Words.name(joint.getName()));
      } else {
        LoadCaseEntry only = entry.getLoadCase();
        designs.add(only == null ? design.get() : under(design.get(), only.getName()));
      }
    }
    if (about.scope() != Study.Scope.TESTS) {
      designs.removeIf(design -> design.loadCases().isEmpty());
    }
    return designs;
  }

  private static JointDesign under(JointDesign design, String loadCase) {
    return design.withLoadCases(
        design.loadCases().stream().filter(load -> load.name().equals(loadCase)).toList());
  }
}
