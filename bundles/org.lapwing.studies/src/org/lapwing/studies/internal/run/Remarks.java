package org.lapwing.studies.internal.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;

/**
 * Sentences about many results, as a table. Each stands once, after the joints or methods that it
 * is true of. It takes any number of results in bounded memory.
 */
final class Remarks {
  /** In the order of the table. */
  enum Kind {
    FAILED("Broke down", Ink.ALERT),
    CHECKED("Checked", Ink.TEXT),
    NOT_CHECKED("Not checked", Ink.CAUTION),
    VALUES("Values", Ink.TEXT),
    DOUBT("Doubt", Ink.CAUTION),
    OUTSIDE_VALIDITY("Outside validity", Ink.CAUTION),
    WARNING("Warning", Ink.CAUTION),
    ADVICE("Advice", Ink.TEXT),
    NOTE("Note", Ink.MUTED),
    NOT_APPLICABLE("Not applicable", Ink.MUTED);

    private final Text label;

    Kind(String label, Ink ink) {
      this.label = new Text(label, ink, false);
    }
  }

  /** A joint or a method, and the number of load cases that it has. */
  record Subject(String name, int loadCases) {}

  private static final int MOST_OF_A_KIND = 200;
  private static final int MOST_NAMES = 20;

  private final Map<Kind, Map<String, Names>> said = new EnumMap<>(Kind.class);
  private final Set<Kind> cut = EnumSet.noneOf(Kind.class);

  /** Add all load cases of one subject before the next, and each sentence once for each case. */
  void add(Kind kind, String sentence, Subject subject, LoadCase load) {
    Map<String, Names> ofKind = said.computeIfAbsent(kind, key -> new LinkedHashMap<>());
    if (ofKind.size() < MOST_OF_A_KIND || ofKind.containsKey(sentence)) {
      ofKind.computeIfAbsent(sentence, key -> new Names()).add(subject, load);
    } else {
      cut.add(kind);
    }
  }

  /** A sentence that is true of this many subjects in full stands without their names. */
  void writeTo(Answer out, int all) {
    TableBuilder table = TableBuilder.of(14, 86);
    said.forEach(
        (kind, sentences) -> {
          Text label = kind.label;
          for (Map.Entry<String, Names> entry : sentences.entrySet()) {
            String names = entry.getValue().inFull == all ? "" : entry.getValue().toString();
            String gap = names.isEmpty() || entry.getKey().isEmpty() ? "" : ": ";
            table.row(label, Text.of(names + gap + entry.getKey()));
            label = Text.NONE;
          }
          if (cut.contains(kind)) {
            table.row("", "There are more. A table of the results has them all.");
          }
        });
    if (!said.isEmpty()) {
      out.add(table.build());
    }
  }

  /** Load cases are named only where a sentence is not true of all. */
  private static final class Names {
    private final List<String> done = new ArrayList<>();
    private final List<String> loads = new ArrayList<>();
    private Subject last = new Subject("", 0);
    private int cases;
    private int subjects;
    private int inFull;

    void add(Subject subject, LoadCase load) {
      if (subjects == 0 || !subject.equals(last)) {
        if (subjects > 0 && subjects <= MOST_NAMES) {
          done.add(lastName());
        }
        last = subject;
        loads.clear();
        cases = 0;
        subjects++;
      }
      if (++cases <= MOST_NAMES) {
        loads.add(Words.loadCase(load));
      }
      inFull += cases == subject.loadCases ? 1 : 0;
    }

    private String lastName() {
      return last.name + (cases == last.loadCases ? "" : " (" + some(loads, cases) + ")");
    }

    private static String some(List<String> names, int count) {
      return String.join(", ", names)
          + (count > names.size() ? " and " + (count - names.size()) + " more" : "");
    }

    @Override
    public String toString() {
      return some(
          Stream.concat(done.stream(), Stream.of(lastName())).limit(MOST_NAMES).toList(), subjects);
    }
  }
}
