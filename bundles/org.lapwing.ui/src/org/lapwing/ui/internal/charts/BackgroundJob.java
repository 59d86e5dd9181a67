package org.lapwing.ui.internal.charts;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lapwing.engine.internal.run.Progress;

/** Runs one piece of work at a time for a control, off the UI thread. New work cancels the old. */
public final class BackgroundJob {
  private final Control owner;
  private final Display display;
  private AtomicBoolean abandoned = new AtomicBoolean(true);

  /** Work for a control, which ends when the control is disposed of. */
  public BackgroundJob(Control owner) {
    this.owner = owner;
    display = owner.getDisplay();
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** The two consumers are called on the UI thread, unless the work is cancelled first. */
  public <T> void start(
      String name, Function<Progress, T> work, Consumer<Double> onProgress, Consumer<T> onResult) {
    cancel();
    AtomicBoolean over = new AtomicBoolean();
    abandoned = over;
    Progress progress =
        new Progress(over::get, share -> tell(over, () -> onProgress.accept(share)));
    Consumer<T> finish =
        result -> {
          over.set(true);
          onResult.accept(result);
        };
    IJobFunction run =
        monitor -> {
          try {
            T result = work.apply(progress);
            tell(over, () -> finish.accept(result));
            return Status.OK_STATUS;
          } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
          } catch (RuntimeException e) {
            over.set(true);
            return Status.error(name + " failed.", e);
          }
        };
    Job job = Job.create(name, run);
    job.setSystem(true);
    job.schedule();
  }

  /** Stops the work, and drops its result. */
  public void cancel() {
    abandoned.set(true);
  }

  /** Whether a result is still to come. */
  public boolean isBusy() {
    return !abandoned.get();
  }

  private void tell(AtomicBoolean over, Runnable news) {
    try {
      display.asyncExec(
          () -> {
            if (!over.get() && !owner.isDisposed()) {
              news.run();
            }
          });
    } catch (SWTException closed) {
      over.set(true);
    }
  }
}
