package org.lapwing.ui.internal.sketch;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.lapwing.core.input.Input;
import org.lapwing.figures.internal.sketch.DragScale;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Inputs;
import org.lapwing.ui.internal.session.AnalysisPhase;
import org.lapwing.ui.internal.session.LiveEdit;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.session.Session;

/** One drag of a dimension or a load along its scale. Esc takes it back. */
final class Drag {
  /** Time for the window to paint an answer, before the next edit outdates it. */
  private static final int PAINT_MILLIS = 15;

  private final Display display = Display.getCurrent();
  private final SelectedCase selection;
  private final DragScale scale;
  private final int start;
  private final LiveEdit edit;
  private final Runnable next = this::next;
  private int wanted;
  private int entered;
  private boolean answered = true;

  /** From a stop of the scale. The listener is told when the drag ends. */
  Drag(SelectedCase selection, DragScale scale, int start, Runnable ended) {
    this.selection = selection;
    this.scale = scale;
    this.start = start;
    wanted = start;
    entered = start;
    Listener escape =
        event -> {
          if (event.keyCode == SWT.ESC) {
            finish(false);
          }
        };
    display.addFilter(SWT.KeyDown, escape);
    edit =
        new LiveEdit(
            selection.project().history(),
            () -> {
              display.removeFilter(SWT.KeyDown, escape);
              display.timerExec(-1, next);
              ended.run();
            });
  }

  int start() {
    return start;
  }

  /** The stop that was last asked for. The project may be a moment behind. */
  int stop() {
    return wanted;
  }

  void moveTo(long stop) {
    wanted = Math.clamp(stop, 0, scale.stops().size() - 1);
    if (answered) {
      enter();
    }
  }

  void finish(boolean keep) {
    if (keep) {
      enter();
    }
    edit.finish(keep);
  }

  /**
   * After the views have been redrawn. An edit cancels the analysis of the one before, so each
   * waits for that one's closed forms, and the stops that the pointer passes meanwhile are skipped.
   */
  void resultsShown() {
    Session session = selection.project().session();
    if (session.activity() != AnalysisPhase.CLOSED_FORMS
        || session.results().filter(shown -> !shown.stale()).isPresent()) {
      display.timerExec(PAINT_MILLIS, next);
    }
  }

  private void next() {
    answered = true;
    enter();
  }

  private void enter() {
    if (wanted != entered) {
      entered = wanted;
      display.timerExec(-1, next);
      edit.tryOut(entered == start ? Optional.empty() : Optional.of(command(scale.at(entered))));
      answered = false;
    }
  }

  private Command command(double value) {
    Input input = scale.input();
    return Inputs.canApply(input)
        ? Edits.change(
            "Set " + input.column(),
            selection.joint(),
            () -> Inputs.apply(selection.joint(), input, value))
        : Edits.set(selection.loading().orElseThrow(), input.key(), value);
  }
}
