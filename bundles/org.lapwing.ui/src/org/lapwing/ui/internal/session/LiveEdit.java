package org.lapwing.ui.internal.session;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;

/**
 * An edit that shows in the project while the user is still choosing it, as in a drag, and ends as
 * one step of undo. It counts as {@link PendingText}: a save or another edit first completes it.
 */
public final class LiveEdit {
  private final EditHistory history;
  private Optional<Command> tried = Optional.empty();
  private boolean open = true;

  /** Begins one. The listener is told when it ends, whichever way. */
  public LiveEdit(EditHistory history, Runnable ended) {
    this.history = history;
    PendingText.begin(() -> end(true, ended), () -> end(false, ended));
  }

  /** Makes a change, or none, in place of the one that was tried before. */
  public void tryOut(Optional<Command> change) {
    if (open) {
      history.change(
          () -> {
            tried.ifPresent(Command::undo);
            tried = Optional.empty();
            change.ifPresent(Command::execute);
            tried = change;
          });
    }
  }

  /** Keeps what was last tried, or takes it back. */
  public void finish(boolean keep) {
    if (open && keep) {
      PendingText.commit();
    } else if (open) {
      PendingText.revert();
    }
  }

  private void end(boolean keep, Runnable ended) {
    open = false;
    ended.run();
    tried.ifPresent(
        last ->
            history.change(
                () -> {
                  last.undo();
                  if (keep) {
                    history.execute(last);
                  }
                }));
  }
}
