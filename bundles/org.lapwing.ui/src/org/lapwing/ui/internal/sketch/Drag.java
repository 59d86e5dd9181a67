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
import org.lapwing.ui.internal.session.LiveEdit;
import org.lapwing.ui.internal.session.SelectedCase;

/** One drag of a dimension or a load along its scale. Esc takes it back. */
final class Drag {
  private static final int POLL_MILLIS = 20;

  /**
   * Each edit cancels the analysis of the one before. So the next waits, but no longer than this.
   */
  private static final int PATIENCE_MILLIS = 400;

  private final Display display = Display.getCurrent();
  private final SelectedCase selection;
  private final DragScale scale;
  private final int start;
  private final LiveEdit edit;
  private final Runnable poll = this::poll;
  private int wanted;
  private int entered;
  private long enteredAt;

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
              display.timerExec(-1, poll);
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
    display.timerExec(-1, poll);
    poll();
  }

  void finish(boolean keep) {
    if (keep) {
      enter();
    }
    edit.finish(keep);
  }

  private void poll() {
    boolean answered =
        selection.project().session().results().filter(shown -> shown.stale()).isEmpty();
    if (answered || System.currentTimeMillis() - enteredAt > PATIENCE_MILLIS) {
      enter();
    } else if (wanted != entered) {
      display.timerExec(POLL_MILLIS, poll);
    }
  }

  private void enter() {
    if (wanted != entered) {
      entered = wanted;
      edit.tryOut(entered == start ? Optional.empty() : Optional.of(command(scale.at(entered))));
      enteredAt = System.currentTimeMillis();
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
