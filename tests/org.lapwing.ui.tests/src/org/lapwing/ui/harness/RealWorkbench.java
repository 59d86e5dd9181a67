package org.lapwing.ui.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.ui.internal.app.WorkbenchApplication;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.study.StudyView;

/**
 * Runs a test class against the real workbench, which is started once on a thread of its own. After
 * each test it closes every project and dialog, and fails the test if an error was logged or an SWT
 * resource leaked.
 */
public final class RealWorkbench implements BeforeAllCallback, AfterEachCallback {
  private static final List<String> FAULTS = new CopyOnWriteArrayList<>();

  @Override
  public void beforeAll(ExtensionContext context) {
    context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(Running.class, key -> new Running(), Running.class);
  }

  @Override
  public void afterEach(ExtensionContext context) throws InterruptedException {
    User.act(
        () -> {
          for (Shell dialog : User.window().getShells()) {
            if (!dialog.isDisposed() && dialog.isVisible()) {
              dialog.close();
            }
          }
        });
    User.act(
        () -> {
          PendingText.revert();
          Arrays.stream(User.page().getViewReferences())
              .filter(view -> view.getId().equals(StudyView.ID))
              .forEach(User.page()::hideView);
          User.page().closeAllEditors(false);
          User.session().setUnits(UnitSystem.SI);
          // With no window manager, nothing gives the window the focus back after a dialog.
          User.window().forceActive();
        });
    User.settle();
    assertThat(takeFaults()).as("logged errors and leaked SWT resources").isEmpty();
  }

  /** The errors and leaks so far, which are then forgotten. */
  public static List<String> takeFaults() throws InterruptedException {
    // SWT learns of a leak when the collector finds a resource that was not disposed.
    CountDownLatch collected = new CountDownLatch(1);
    java.lang.ref.Cleaner.create().register(new Object(), collected::countDown);
    System.gc();
    assertThat(collected.await(1, TimeUnit.MINUTES)).isTrue();
    Thread.sleep(50);
    List<String> faults = List.copyOf(FAULTS);
    FAULTS.removeAll(faults);
    return faults;
  }

  private static void record(String message, Throwable cause) {
    StringWriter trace = new StringWriter().append(message).append('\n');
    if (cause != null) {
      cause.printStackTrace(new PrintWriter(trace));
    }
    FAULTS.add(trace.toString());
  }

  /** The workbench, until the last test has run. */
  private static final class Running implements AutoCloseable {
    private final CompletableFuture<Void> ended;

    Running() {
      Platform.addLogListener(
          (status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
              record(status.getMessage(), status.getException());
            }
          });
      org.eclipse.swt.graphics.Resource.setNonDisposeHandler(leak -> record("Leak", leak));
      CompletableFuture<Boolean> started = new CompletableFuture<>();
      ended =
          CompletableFuture.runAsync(
              () -> WorkbenchApplication.run(List.of(), () -> started.complete(true)),
              FirstThread.ifFree());
      ended.whenComplete(
          (nothing, cause) -> started.completeExceptionally(new AssertionError("It ended", cause)));
      started.orTimeout(3, TimeUnit.MINUTES).join();
    }

    @Override
    public void close() {
      User.begin(() -> PlatformUI.getWorkbench().close());
      ended.completeOnTimeout(null, 1, TimeUnit.MINUTES).join();
    }
  }
}
