package org.lapwing.cli.internal.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lapwing.cli.internal.call.Arguments;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Refusal;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Names;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.ProjectReader;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.SavedStudy;
import org.lapwing.studies.internal.study.Study;

/** What a study is to do: what the options say and, where they are silent, a saved study. */
final class StudyArguments {
  private final Study study;
  private final Study.Description about;
  private final Invocation call;
  private final Arguments arguments;
  private final Optional<InputFile> file;
  private final Optional<StudyEntry> saved;

  StudyArguments(Study study, Invocation call, Optional<InputFile> file) {
    this.study = study;
    this.about = study.description();
    this.call = call;
    this.arguments = call.arguments();
    this.file = file;
    this.saved = file.filter(any -> about.is(Study.Trait.SAVED)).flatMap(this::savedIn);
    saved.ifPresent(
        entry ->
            call.terminal().say("Running the saved study " + Names.quote(entry.getName()) + "."));
  }

  Request request(Request.Purpose purpose) throws IOException {
    ParameterValues values =
        saved
            .map(entry -> SavedStudy.read(study, entry, call.engine().methods()))
            .orElse(ParameterValues.NONE);
    ParameterOptions options = new ParameterOptions(call, file);
    for (Parameter<?> parameter : about.parameters()) {
      values = options.read(parameter, values);
      Parameter.Need need = parameter.info().need();
      boolean needed =
          need == Parameter.Need.TO_APPLY
              ? purpose == Request.Purpose.APPLYING
              : need != Parameter.Need.OPTIONAL;
      if (needed && values.all(parameter).isEmpty()) {
        throw options.missing(about.id(), parameter);
      }
    }
    RunOptions run = call.runOptions();
    if (run.methods().isEmpty() && saved.isPresent()) {
      run =
          run.withMethods(
              saved.get().getMethods().stream().map(id -> call.method(id).id()).toList());
    }
    // The built-in library is read only if the study asks for it.
    Optional<Library> own =
        arguments.has(Option.LIBRARY) ? Optional.of(InputFile.library(call)) : Optional.empty();
    ProjectReader project =
        ProjectReader.of(
            file.map(InputFile::project).orElseGet(Entries::project),
            () -> own.orElseGet(Library::builtIn));
    return new Request(
        call.engine(),
        call.units(),
        project,
        designs(),
        run,
        values,
        purpose,
        call.terminal().progress());
  }

  /** Puts the study into the project, in place of any of its name. */
  void keep(Request request, String name) {
    InputFile input = file.orElseThrow();
    Project project = input.project();
    StudyEntry entry = Entries.study(name, about.id());
    names(Option.JOINT, StudyEntry::getJoint)
        .forEach(joint -> entry.setJoint(input.entry("joint", project.getJoints(), joint)));
    names(Option.LOAD_CASE, StudyEntry::getLoadCase)
        .forEach(load -> entry.setLoadCase(input.entry("load case", project.getLoadCases(), load)));
    entry.getMethods().addAll(request.options().methods());
    SavedStudy.write(study, request.values(), entry);
    Entries.find(project.getStudies(), name)
        .ifPresent(
            replaced -> {
              entry.setId(replaced.getId());
              entry.setNotes(replaced.getNotes());
              project.getStudies().remove(replaced);
            });
    project.getStudies().add(entry);
  }

  /** Without --study, and short of an option that it needs, a study runs as the project has it. */
  private Optional<StudyEntry> savedIn(InputFile input) {
    List<StudyEntry> entries =
        input.project().getStudies().stream()
            .filter(entry -> entry.getKind().equals(about.id()))
            .toList();
    if (arguments.has(Option.STUDY)) {
      return Optional.of(
          input.entry(about.id() + " study", entries, arguments.required(Option.STUDY)));
    }
    if (ParameterValues.NONE.missing(study, Parameter.Need.REQUIRED).stream()
        .allMatch(needed -> arguments.has(ParameterOptions.of(needed).getFirst()))) {
      return Optional.empty();
    }
    if (entries.size() > 1) {
      throw new Refusal(
          entries.stream()
              .map(entry -> Names.quote(entry.getName()))
              .collect(Collectors.joining(", ", "Choose a saved study with --study NAME: ", ".")));
    }
    return entries.stream().findFirst();
  }

  private List<JointDesign> designs() {
    if (about.scope() == Study.Scope.DATA) {
      return List.of();
    }
    InputFile input = file.orElseThrow();
    if (about.scope() == Study.Scope.TESTS) {
      if (arguments.has(Option.LOAD_CASE)) {
        throw arguments.misuse("Specimens belong to no load case. Choose them with --joint.");
      }
      return input.designs();
    }
    boolean single = about.scope() == Study.Scope.ONE_CASE;
    List<JointDesign> designs =
        single
            ? List.of(input.onlyJoint())
            : input.designs(
                names(Option.JOINT, StudyEntry::getJoint),
                names(Option.LOAD_CASE, StudyEntry::getLoadCase));
    int cases = about.is(Study.Trait.UNLOADED) ? 0 : input.trials(designs).size();
    if (single && cases > 1) {
      throw new Refusal(
          "The joint has " + cases + " load cases. Choose one with --load-case NAME.");
    }
    return designs;
  }

  private List<String> names(Option option, Function<StudyEntry, @Nullable Entry> reference) {
    return arguments.has(option) || (option == Option.JOINT && arguments.has(Option.GROUP))
        ? arguments.values(option)
        : saved.map(reference).map(Entry::getName).stream().toList();
  }
}
