package org.lapwing.ui.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.charts.ChartControl;
import org.lapwing.ui.internal.document.DocumentPane;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.session.OpenProject;

/** Works the dialog of a task or the view of a study, as {@link User} does the editor. */
final class Task {
  private Task() {}

  /** Runs a command of the workbench, and gives the dialog's first answer. */
  static String open(String command, String title) {
    User.command("org.lapwing.ui." + command);
    User.dialog(title);
    return answer();
  }

  /** Starts a guided task, and gives its first answer. */
  static String start(String command) {
    User.command("org.lapwing.ui." + command);
    return answer();
  }

  /** Opens a study from the menu, and gives its first answer. */
  static String study(String title) {
    User.study(title);
    return answer();
  }

  /** Agrees to the cautions of an edit if it has any, and gives them. */
  static String confirm() {
    if (User.see(() -> !canPressNow("Apply Anyway"))) {
      return "";
    }
    String cautions = User.words();
    User.press("Apply Anyway");
    User.await("the end of the question", () -> !canPressNow("Apply Anyway"));
    User.settle();
    return cautions;
  }

  /** Waits for the answer, and gives all the words in the dialog. */
  static String answer() {
    User.await(
        "the answer",
        () ->
            User.all(User.area(), Composite.class)
                .anyMatch(one -> one.getData() instanceof DocumentPane pane && !pane.isBusy()));

    return User.words();
  }

  /** Enters labels and texts in turn. */
  static void enter(String... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      User.enter(pairs[i], pairs[i + 1]);
    }
  }

  /** Enters into the last field with a label, which for an adherend is the second one's. */
  static void enterLast(String label, String text) {
    User.act(
        () -> {
          Text field =
              User.all(User.area(), Text.class)
                  .filter(
                      one ->
                          one.getData() instanceof Binding binding && binding.label().equals(label))
                  .toList()
                  .getLast();
          field.setText(text);
          field.notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  /** Presses a button, and gives the next answer. */
  static String press(String button) {
    User.press(button);
    return answer();
  }

  /** Follows a link, and gives the next answer. */
  static String follow(String link) {
    User.follow(link);
    return answer();
  }

  /** Presses a button that closes the dialog, and waits for the project's results. */
  static void end(String button) {
    User.press(button);
    awaitEnd();
  }

  static void awaitEnd() {
    User.await("the end of the task", () -> User.front() == User.window());
    User.settle();
  }

  static boolean canPress(String button) {
    return User.see(() -> canPressNow(button));
  }

  private static boolean canPressNow(String button) {
    return User.all(User.area(), Button.class)
        .anyMatch(one -> one.getText().replace("&", "").equals(button) && one.isEnabled());
  }

  /** The chart in front. */
  static Chart chart() {
    return User.see(
        () ->
            User.all(User.area(), ChartControl.class)
                .findFirst()
                .orElseThrow()
                .chart()
                .orElseThrow());
  }

  /** Turns to one of the answer's figures. */
  static void show(String tab) {
    User.act(
        () -> {
          CTabItem wanted =
              User.all(User.area(), CTabFolder.class)
                  .flatMap(folder -> Arrays.stream(folder.getItems()))
                  .filter(item -> item.getText().strip().startsWith(tab))
                  .min(Comparator.comparing(item -> item.getText().length()))
                  .orElseThrow();
          CTabFolder tabs = wanted.getParent();
          tabs.setSelection(wanted);
          tabs.notifyListeners(SWT.Selection, new Event());
        });
    answer();
  }

  /** The number that follows some words. */
  static double numberAfter(String words, String text) {
    java.util.regex.Matcher number =
        java.util.regex.Pattern.compile(java.util.regex.Pattern.quote(words) + " ?([0-9.]*[0-9])")
            .matcher(text);
    assertThat(number.find()).as("a number after \"%s\" in: %s", words, text).isTrue();
    return Double.parseDouble(number.group(1));
  }

  static OpenProject project() {
    return User.see(() -> User.session().project().orElseThrow());
  }

  static void undo() {
    User.command("org.eclipse.ui.edit.undo");
    User.settle();
  }

  /** The project in front as its file would be. */
  static String content() {
    OpenProject project = project();
    try {
      return new String(
          ProjectFormat.write(
              project.history().read(() -> EcoreUtil.copy(project.model())), "test"),
          StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Describes the paper's FM-300 specimen, with the lengths that the example assumes: 16 plies on
   * 8.
   */
  static void describeSpecimen() {
    enter("Overlap", "254", "Width", "25.4", "Bondline", "0.25", "Free length", "127");
    User.choose("Material", "T300/5208");
    enter("Layup", "[0/45/-45/90]2s", "Ply thickness", "0.14");
    User.press("Same as adherend 1");
    enterLast("Layup", "[0/45/-45/90]s");
  }
}
