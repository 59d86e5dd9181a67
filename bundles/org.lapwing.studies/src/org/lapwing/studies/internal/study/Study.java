package org.lapwing.studies.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;
import org.lapwing.tables.internal.results.ResultTable;

/**
 * A question that can be asked of a project or of test data. It declares its parameters, from which
 * a command's options and a workbench form are made, and writes one document. It keeps no state.
 */
public interface Study {
  /** What a study is about, and so what a front lets the user choose. */
  enum Scope {
    /** A table or a file. It needs no joint. */
    DATA,
    /** Just one load case of one joint. */
    ONE_CASE,
    /** Each chosen load case on its own. A form chooses one. */
    EACH_CASE,
    /** Each chosen joint over its chosen load cases. */
    EACH_JOINT,
    /** The specimens of the chosen joints, which need no load case. A form chooses all joints. */
    TESTS
  }

  /** What a front can do with a study, besides drawing it. */
  enum Trait {
    /** Its command, too, can keep and run it as a {@link SavedStudy}. The workbench keeps any. */
    SAVED,
    /** Its answer can be applied to the project, by its main {@link Block.Proposal}. */
    APPLIED,
    /** It answers for a joint that has no load case, too. */
    UNLOADED,
    /** It asks the engine for the same trials whatever their results, so it can run in shards. */
    SHARDED
  }

  /**
   * What the fronts show of a study before it runs.
   *
   * @param id its command, and the kind of a saved study
   * @param title for a menu and a dialog
   * @param summary one line, with no full stop
   * @param help a paragraph that is true of every front, and so names no option
   * @param usage for the command's help alone: its exit codes and examples
   */
  record Description(
      String id,
      String title,
      String summary,
      String help,
      String usage,
      Scope scope,
      Set<Trait> traits,
      List<Parameter<?>> parameters) {
    /** Whether it has a trait. */
    public boolean is(Trait trait) {
      return traits.contains(trait);
    }
  }

  /** Its names, help and parameters. */
  Description description();

  /**
   * Works out the answer, and writes it part by part. Fronts call {@link #run} or {@link
   * Answer#ask}.
   *
   * @throws InvalidValueException if the request has no answer, with a message for the user
   * @throws CancellationException if the user stops it
   */
  void answer(Request request, Answer out);

  /** The columns of its {@link Block.ResultRows}, on which scripts rely. */
  default List<String> columns(Request request) {
    return ResultTable.COLUMNS;
  }

  /** The name to suggest for a saved study. */
  default String usualName(ParameterValues values) {
    return description().title();
  }

  /** Values to start from for common tasks, by the tasks' titles. */
  default Map<String, ParameterValues> presets() {
    return Map.of();
  }

  /** The whole document. */
  default Document run(Request request) {
    return run(request, Optional.empty());
  }

  /**
   * The whole document.
   *
   * @param watcher is shown drafts while the work goes on, each in place of the one before
   */
  default Document run(Request request, Optional<Consumer<Document>> watcher) {
    List<Block> blocks = new ArrayList<>();
    Function<List<Block>, Document> soFar =
        draft ->
            new Document(
                description().title(), "", Stream.concat(blocks.stream(), draft.stream()).toList());
    new Answer(
            request.units(),
            blocks::add,
            watcher.map(one -> draft -> one.accept(soFar.apply(draft))))
        .ask(this, request);
    return soFar.apply(List.of());
  }
}
