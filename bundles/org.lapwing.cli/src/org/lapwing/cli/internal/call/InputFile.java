package org.lapwing.cli.internal.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.VerdictTerms;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.review.Change;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.model.internal.snapshot.Snapshot;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.model.internal.snapshot.Validation;
import org.lapwing.studies.internal.project.PluginReliance;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.tables.internal.joints.JointTable;
import org.lapwing.tables.internal.joints.LeftOutNotes;
import org.lapwing.tables.internal.joints.TableImport;
import org.lapwing.tables.internal.modelloads.ModelImport;
import org.lapwing.tables.internal.nastran.ResultsFile;
import org.lapwing.tables.internal.table.Fault;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.TableException;

/** A project or a joint table, as it was read. */
public final class InputFile {
  private static final int MOST_PROBLEMS = 1000;

  private final Invocation call;
  private final Path path;
  private final Project project;
  private final List<Fault> warnings = new ArrayList<>();

  /** Those of a table, whose reader has already checked them and given its warnings. */
  private final Optional<List<JointDesign>> checked;

  private InputFile(
      Invocation call, Path path, Project project, Optional<List<JointDesign>> checked) {
    this.call = call;
    this.path = path;
    this.project = project;
    this.checked = checked;
  }

  /** Reads the command's first operand. */
  public static InputFile of(Invocation call) throws IOException {
    return read(call, call.arguments().file(0));
  }

  /** Reads a file, and takes in any table of loads. */
  public static InputFile read(Invocation call, Path path) throws IOException {
    Optional<Path> loads = call.arguments().file(Option.LOADS);
    if (loads.isEmpty()
        && call.arguments().operands().size() == 1
        && ModelOptions.ALL.stream().anyMatch(call.arguments()::has)) {
      throw call.arguments().misuse("--model-units and --model-deck go with --loads RESULTS.");
    }
    if (ResultsFile.isNamedAsResults(path)) {
      throw new Refusal(
          path + " holds a model's results. Give the joints first, and this after --loads.");
    }
    Project project;
    Optional<List<JointDesign>> checked = Optional.empty();
    List<Fault> warnings = List.of();
    if (isProject(path)) {
      project = ProjectFile.open(path).project();
    } else {
      Library library = library(call);
      ParsedTable<JointTable> table = table(call, path, source -> JointTable.read(source, library));
      project = table.value().project();
      warnings = table.warnings();
      checked = Optional.of(table.value().designs()).filter(designs -> loads.isEmpty());
    }
    InputFile file = new InputFile(call, path, project, checked);
    file.warnings.addAll(warnings);
    if (loads.isPresent() && ModelOptions.isResults(call.arguments(), loads.get())) {
      file.readResults(loads.get()).apply();
    } else if (loads.isPresent()) {
      call.terminal()
          .say(
              "{} makes {} to {}, which itself stays as it is.",
              loads.get(),
              Prose.count(file.take(loads.get()).size(), "change"),
              path);
    }
    return file;
  }

  /**
   * Writes the project as it now stands, with the plug-in methods that its joints rely on, and a
   * note of what its tables left out.
   */
  public void saveAs(Path target) throws IOException {
    PluginReliance.note(project, call.engine(), call.terminal().progress());
    LeftOutNotes.addTo(project, leftOut());
    ProjectFile.saveAs(project, target);
  }

  private ModelImport readResults(Path results) throws IOException {
    ModelImport update = ModelOptions.read(call, project, results);
    warnings.addAll(update.loads().warnings());
    return update;
  }

  /** Takes a table or a finite-element model's results in, and says what that changed. */
  public List<Change> take(Path table) throws IOException {
    if (ModelOptions.isResults(call.arguments(), table)) {
      ModelImport results = readResults(table);
      List<Change> changes = results.changes();
      results.apply();
      return changes;
    }
    Library library = library(call);
    ParsedTable<TableImport> update =
        table(call, table, source -> TableImport.preview(source, project, library));
    warnings.addAll(update.warnings());
    update.value().command().execute();
    return update.value().changes();
  }

  /** What the tables that it was read from hold, and the model does not. */
  public List<Fault> leftOut() {
    return warnings.stream().filter(fault -> fault.kind() == Fault.Kind.LEFT_OUT).toList();
  }

  /** All the warnings of those tables. */
  public List<Fault> warnings() {
    return List.copyOf(warnings);
  }

  /** Reads any table. Its warnings are shown, and its faults are a refusal. */
  private static <T> ParsedTable<T> table(
      Invocation call, Path path, Request.TableReader<T> reader) {
    try {
      ParsedTable<T> reading = reader.read(call.tables().source(path));
      call.tables().met(reading.outline());
      reading.warnings().forEach(fault -> call.terminal().say(fault.toString()));
      return reading;
    } catch (TableException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  /** The built-in library, under any that --library names. */
  public static Library library(Invocation call) throws IOException {
    Optional<Path> own = call.arguments().file(Option.LIBRARY);
    return own.isPresent() ? Library.read(own.get()).over(Library.builtIn()) : Library.builtIn();
  }

  /** Whether the file's name is a project's. */
  public static boolean isProject(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ProjectFormat.EXTENSION);
  }

  /** Where it was read from. */
  public Path path() {
    return path;
  }

  /** The model. */
  public Project project() {
    return project;
  }

  /** SHA-256 of the file. */
  public String checksum() throws IOException {
    return ProjectFormat.checksum(Files.readAllBytes(path));
  }

  /** The joints and load cases that --joint, --group and --load-case choose. */
  public List<JointDesign> designs() {
    return designs(
        call.arguments().values(Option.JOINT), call.arguments().values(Option.LOAD_CASE));
  }

  /**
   * The named joints and those of any --group, with the named load cases; all where none is named.
   */
  public List<JointDesign> designs(List<String> joints, List<String> loadCases) {
    Set<String> jointNames =
        resolve("joint", joints, project.getJoints().stream().map(JointEntry::getName));
    List<GroupPath> groups =
        resolve(
                "group",
                call.arguments().values(Option.GROUP),
                Groups.all(project).stream().map(GroupPath::toString))
            .stream()
            .map(GroupPath::of)
            .toList();
    boolean all = joints.isEmpty() && groups.isEmpty();
    BiPredicate<String, GroupPath> chosen =
        (name, own) ->
            all || jointNames.contains(name) || groups.stream().anyMatch(one -> one.contains(own));
    List<JointDesign> read =
        checked.isPresent()
            ? checked.get().stream()
                .filter(design -> chosen.test(design.joint().name(), design.group()))
                .toList()
            : validated(
                project.getJoints().stream()
                    .filter(joint -> chosen.test(joint.getName(), Groups.of(joint)))
                    .toList(),
                all);
    List<JointDesign> designs =
        call.arguments().has(Option.LOWEST_OF_ALL)
            ? read.stream().map(InputFile::underLowestOfAll).toList()
            : read;
    warnOfAbsentMethods(designs);
    if (loadCases.isEmpty()) {
      return designs;
    }
    Set<String> caseNames =
        resolve(
            "load case",
            loadCases,
            designs.stream().flatMap(design -> design.loadCases().stream()).map(LoadCase::name));
    return designs.stream()
        .map(
            design ->
                design.withLoadCases(
                    design.loadCases().stream()
                        .filter(load -> caseNames.contains(load.name()))
                        .toList()))
        .filter(design -> !design.loadCases().isEmpty())
        .toList();
  }

  /** The project keeps its own rule, since it may be saved. */
  private static JointDesign underLowestOfAll(JointDesign design) {
    VerdictTerms terms = design.terms();
    return design.with(new VerdictTerms(true, terms.classedCases(), terms.origins()));
  }

  /** Each chosen load case of each chosen joint, of which there must be one at least. */
  public List<Trial> trials(List<JointDesign> designs) {
    List<Trial> trials = designs.stream().flatMap(design -> Trial.of(design).stream()).toList();
    if (trials.isEmpty()) {
      throw new Refusal(path + " has no load case for the chosen joints.");
    }
    return trials;
  }

  /** The one joint that is chosen, or that the file has. */
  public JointDesign onlyJoint() {
    List<JointDesign> designs = designs();
    if (designs.size() != 1) {
      throw new Refusal(
          "This needs one joint, not {}. Choose it with --joint NAME{}",
          designs.size(),
          some(designs.stream().map(design -> design.joint().name()).toList()));
    }
    return designs.getFirst();
  }

  /** The entry with this name. */
  public <T extends Entry> T entry(String kind, List<T> entries, String name) {
    Set<String> names = resolve(kind, List.of(name), entries.stream().map(Entry::getName));
    return entries.stream()
        .filter(entry -> names.contains(entry.getName()))
        .findFirst()
        .orElseThrow();
  }

  /** A name may be typed in any letter case, and with hyphens for spaces, unless it is exact. */
  private Set<String> resolve(String kind, List<String> typed, Stream<String> all) {
    List<String> known = typed.isEmpty() ? List.of() : all.distinct().toList();
    Set<String> names = new HashSet<>();
    for (String name : typed) {
      List<String> matches =
          known.contains(name)
              ? List.of(name)
              : known.stream().filter(one -> Names.key(one).equals(Names.key(name))).toList();
      if (matches.size() != 1) {
        throw new Refusal(
            "{} has no {} {}.{}{}",
            path,
            kind,
            Names.quote(name),
            Names.suggestion(name, known),
            known.isEmpty() ? "" : " It has" + some(known));
      }
      names.addAll(matches);
    }
    return names;
  }

  private static String some(List<String> names) {
    int most = 12;
    return names.isEmpty()
        ? "."
        : names.stream()
            .limit(most)
            .map(Names::quote)
            .collect(Collectors.joining(", ", ": ", names.size() > most ? " and more." : "."));
  }

  private List<JointDesign> validated(List<JointEntry> joints, boolean whole) {
    Set<Problem> problems =
        new LinkedHashSet<>(whole ? Validation.apartFromJoints(project) : List.of());
    Snapshots snapshots = new Snapshots();
    List<JointDesign> designs = new ArrayList<>();
    for (JointEntry joint : joints) {
      Snapshot snapshot = snapshots.of(joint);
      problems.addAll(snapshot.problems());
      snapshot.design().ifPresent(designs::add);
    }
    String text =
        problems.stream()
            .sorted(
                Comparator.comparing((Problem problem) -> !problem.isError())
                    .thenComparingInt(Problem::line))
            .limit(MOST_PROBLEMS)
            .map(
                problem ->
                    (problem.isError() ? "" : "Warning: ")
                        + problem.describe(path.toString(), call.units()))
            .collect(
                Collectors.joining(
                    "\n",
                    "",
                    problems.size() > MOST_PROBLEMS
                        ? "\nAnd " + (problems.size() - MOST_PROBLEMS) + " more."
                        : ""));
    if (problems.stream().anyMatch(Problem::isError)) {
      throw new Refusal(text);
    }
    if (!text.isEmpty()) {
      call.terminal().say(text);
    }
    return designs;
  }

  private void warnOfAbsentMethods(List<JointDesign> designs) {
    designs.stream()
        .flatMap(
            design ->
                Stream.concat(design.designMethods().stream(), design.settings().keySet().stream()))
        .distinct()
        .sorted()
        .filter(id -> call.engine().methods().withId(id).isEmpty())
        .forEach(
            id ->
                call.terminal()
                    .say("Warning: {} uses the method {}, which is not installed.", path, id));
    for (JointDesign design : designs) {
      if (design.loadCases().isEmpty() && !design.isOnlyTested()) {
        call.terminal()
            .say(
                "The joint {} has no load case, and so no verdict.",
                Names.quote(design.joint().name()));
      }
    }
  }
}
