package org.lapwing.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;

/**
 * The one way to change a project's model: by edits that can be undone. Use it on the UI thread,
 * but for {@link #read} and {@link #revision}.
 */
public final class EditHistory {
  private final OpenProject project;
  private final BasicCommandStack stack = new BasicCommandStack();
  private final Lock lock = new ReentrantLock(true);
  private @Nullable CompoundCommand batch;
  private volatile long revision;

  EditHistory(OpenProject project) {
    this.project = project;
  }

  /** Counts the edits, undos and redos. */
  public long revision() {
    return revision;
  }

  /** Makes an edit that can be undone. See {@link Edits} for commands. */
  public void execute(Command command) {
    CompoundCommand open = batch;
    if (open == null) {
      asOneEdit(command.getLabel(), () -> execute(command));
    } else if (command.canExecute()) {
      command.execute();
      open.append(command);
      project.verdicts().edited(command.getAffectedObjects());
      project.dropSnapshots();
    }
  }

  /** Makes any change within a part of the model as one edit. The smaller the part, the quicker. */
  public void edit(String label, EObject scope, Runnable change) {
    execute(Edits.change(label, scope, change));
  }

  /** Makes several edits one step of undo. If one throws, all are taken back. */
  public void asOneEdit(String label, Runnable edits) {
    if (batch != null) {
      edits.run();
      return;
    }
    PendingText.commit();
    CompoundCommand step =
        new CompoundCommand(label) {
          @Override
          public void execute() {
            // Its parts ran as they were added, since each may depend on the one before.
          }
        };
    change(
        () -> {
          batch = step;
          try {
            edits.run();
            if (!step.isEmpty()) {
              stack.execute(step);
            }
          } catch (RuntimeException e) {
            step.undo();
            throw e;
          } finally {
            batch = null;
          }
        });
  }

  /** Adds an entry to the project, and selects it. */
  public void add(Entry entry) {
    asOneEdit(
        "Add " + Entries.kindOf(entry),
        () -> {
          execute(Edits.add(project.model(), entry));
          project.selection().select(List.of(entry));
        });
  }

  /** What can be undone and redone. */
  public BasicCommandStack stack() {
    return stack;
  }

  /** Takes back the last edit, and selects what it changed. */
  public void undo() {
    replay(stack::undo);
  }

  /** Makes the last undone edit again. */
  public void redo() {
    replay(stack::redo);
  }

  /** Reads the model on another thread, while no edit can be made. Keep it short. */
  public <T> T read(Supplier<T> reader) {
    lock.lock();
    try {
      return reader.get();
    } finally {
      lock.unlock();
    }
  }

  boolean isEditing() {
    return batch != null;
  }

  /** Changes the model with no step of undo. */
  void change(Runnable change) {
    lock.lock();
    try {
      change.run();
    } finally {
      revision++;
      project.dropSnapshots();
      lock.unlock();
      project.session().changed();
    }
  }

  private void replay(Runnable step) {
    change(
        () -> {
          step.run();
          Optional.ofNullable(stack.getMostRecentCommand())
              .map(Command::getAffectedObjects)
              .ifPresent(
                  parts -> {
                    project.verdicts().edited(parts);
                    project.selection().follow(parts);
                  });
        });
  }
}
