package org.lapwing.ui.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.lapwing.ui.internal.results.ChoiceStrip;
import org.lapwing.ui.internal.results.PaintedTable;
import org.lapwing.ui.internal.results.ResultsPane;

/** Reads and works the results beside a joint's form. */
public final class Results {
  private Results() {}

  /** Chooses a tab of the results. */
  public static void turnTo(String tab) {
    if (User.see(() -> User.all(User.window(), ResultsPane.class).findAny().isEmpty())) {
      User.turnTo("Joint");
    }
    choose("Results", tab);
  }

  /** Chooses what starts so in the strip of this name. */
  public static void choose(String strip, String start) {
    User.act(
        () -> {
          List<String> choices = named(ChoiceStrip.class, strip).choices();
          assertThat(choices).anyMatch(one -> one.startsWith(start));
          named(ChoiceStrip.class, strip)
              .choose((int) choices.stream().takeWhile(one -> !one.startsWith(start)).count());
        });
    settle();
  }

  /** Waits for the results, also those of pinned joints. */
  public static void settle() {
    User.await(
        "the results", () -> User.session().isSettled() && !find(ResultsPane.class).isBusy());
  }

  /** The rows above the tabs, with the bars. */
  public static List<List<String>> modes() {
    return User.see(() -> named(PaintedTable.class, "Failure modes").cells());
  }

  /** The rows of a tab's table, from its headings on. */
  public static List<List<String>> table(String tab) {
    return in(tab, () -> User.see(() -> lowerTable().cells()));
  }

  /** The table of the tab in front. On the UI thread only. */
  public static PaintedTable lowerTable() {
    return named(PaintedTable.class, "Methods and values");
  }

  /** A cell in a method's first row of the summary. */
  public static String method(String method, String column) {
    List<List<String>> rows = table("Summary");
    return row(rows, method).get(rows.getFirst().indexOf(column));
  }

  /** A method's value of a quantity. */
  public static String value(String quantity, String method) {
    return row(table("Values"), quantity, method).get(2);
  }

  /** The first row that starts with these cells, and has more. */
  public static List<String> row(List<List<String>> rows, String... start) {
    return rows.stream()
        .filter(
            row -> row.size() > start.length && row.subList(0, start.length).equals(List.of(start)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(List.of(start) + " is not in " + rows));
  }

  /** The prose of the results while a tab is in front. */
  public static String words(String tab) {
    return in(
        tab,
        () ->
            User.see(
                () ->
                    User.all(find(ResultsPane.class), StyledText.class)
                        .map(StyledText::getText)
                        .collect(Collectors.joining("\n"))));
  }

  /** The first control of a kind that is in sight. On the UI thread only. */
  public static <T extends Control> T find(Class<T> kind) {
    return User.all(User.window(), kind).findFirst().orElseThrow();
  }

  /** The one of that name. On the UI thread only. */
  public static <T extends Control> T named(Class<T> kind, String name) {
    return User.all(User.window(), kind)
        .filter(one -> name.equals(one.getData()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Not on the screen: " + name));
  }

  private static <T> T in(String tab, Supplier<T> reader) {
    turnTo(tab);
    T read = reader.get();
    turnTo("Summary");
    return read;
  }
}
