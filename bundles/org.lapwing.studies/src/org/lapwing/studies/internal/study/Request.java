package org.lapwing.studies.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.TableException;

/**
 * All that a study is asked.
 *
 * @param designs the chosen joints, each with just its chosen load cases; none for a study of data
 */
public record Request(
    Engine engine,
    UnitSystem units,
    ProjectReader project,
    List<JointDesign> designs,
    RunOptions options,
    ParameterValues values,
    Purpose purpose,
    Progress progress) {

  /** What the answer is for. */
  public enum Purpose {
    /** To be read. The study may leave out the methods that only its result rows would show. */
    READING,
    /** For a command: every result row is wanted, and no one can pick among proposals. */
    COMMAND,
    /** For a command that writes only the result rows, and fills each block of them at once. */
    ROWS,
    /** For a command that goes on to apply the main proposal. */
    APPLYING
  }

  /** Keeps a copy of the joints. */
  public Request {
    designs = List.copyOf(designs);
  }

  /** The same question, of other joints. */
  public Request with(List<JointDesign> others) {
    return new Request(engine, units, project, others, options, values, purpose, progress);
  }

  /** The engine with its options and progress. */
  public Runner runner() {
    return new Runner(engine, options, progress);
  }

  /** Each chosen load case of each chosen joint, of which there is one at least. */
  public List<Trial> trials() {
    List<Trial> trials = designs.stream().flatMap(design -> Trial.of(design).stream()).toList();
    if (trials.isEmpty()) {
      throw Answer.refusal("There is no load case for the chosen joints.");
    }
    return trials;
  }

  /**
   * Answers for each chosen load case that is cyclic. One that is refused is left out, and is no
   * pass.
   *
   * @param none the refusal if there is no such case
   */
  public void eachCyclic(String none, Answer out, BiConsumer<Trial, Runner> answer) {
    List<Trial> cyclic = trials().stream().filter(one -> one.subject().load().cyclic()).toList();
    List<String> refusals = new ArrayList<>();
    runner()
        .each(
            cyclic,
            (trial, step) -> {
              try {
                answer.accept(trial, step);
              } catch (InvalidValueException e) {
                refusals.add(Words.name(trial.subject()) + ": " + e.getMessage());
                out.judge(Verdict.State.NO_VERDICT);
              }
            });
    out.leaveOut(cyclic.isEmpty() ? List.of(none) : refusals, refusals.size() == cyclic.size());
  }

  /** The chosen joints that have a load case and all these inputs. The answer names the others. */
  public List<JointDesign> designsWith(List<Input> inputs, Answer out) {
    List<JointDesign> kept = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (JointDesign design : trials().stream().map(Trial::design).distinct().toList()) {
      Trial trial = Trial.of(design).getFirst();
      try {
        inputs.forEach(
            input ->
                trial.with(
                    input, trial.subject().value(input).orElse(input.key().plausible().high())));
        kept.add(design);
      } catch (InvalidValueException e) {
        refusals.add(design.joint().name() + " is left out. " + e.getMessage());
      }
    }
    out.leaveOut(refusals, kept.isEmpty());
    return kept;
  }

  /** The ids of the methods that give a quantity: of the chosen ones, or else of all. */
  public List<String> methodsGiving(Quantity quantity) {
    return runner()
        .methods()
        .filter(method -> method.gives(quantity))
        .map(InstalledMethod::id)
        .toList();
  }

  /** Reads a table, and passes its warnings on. Its faults are a refusal. */
  public <T> T read(Parameter.Data data, TableReader<T> reader, Answer out) {
    try {
      ParsedTable<T> reading = reader.read(values.get(data).orElseThrow());
      reading.warnings().forEach(warning -> out.remark("{}", warning));
      return reading.value();
    } catch (TableException e) {
      throw Answer.refusal("{}", String.valueOf(e.getMessage()));
    }
  }

  /** What to call a table in the source of a value: its file's name, with no folder. */
  public String nameOf(Parameter.Data data) {
    Source source = values.get(data).orElseThrow();
    return source instanceof Source.File file
        ? String.valueOf(file.path().getFileName())
        : source.name();
  }

  /** Reads one kind of table. */
  @FunctionalInterface
  public interface TableReader<T> {
    /** The table's content with its warnings. */
    ParsedTable<T> read(Source source) throws TableException;
  }
}
