package org.lapwing.benchmarks.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Runs inside the workbench, works its controls, and prints the rows of the benchmark's table. */
public final class Probe implements IStartup {
  private static final int EDITS = 21;

  @Override
  public void earlyStartup() {
    Thread thread = new Thread(this::measure, "Probe");
    thread.setUncaughtExceptionHandler(
        (dead, cause) -> {
          cause.printStackTrace(System.err);
          Runtime.getRuntime().halt(1);
        });
    thread.start();
  }

  private void measure() {
    Canvas methods = firstResults();
    long started = System.currentTimeMillis() - Long.parseLong(System.getenv("PROBE_STARTED"));
    boolean warm = System.getenv("PROBE_KIND").equals("warm");
    row(
        (warm ? "Warm" : "First") + " start, until a project's results show",
        started,
        uiMillis(),
        warm ? "4000 ms" : "");
    if (warm) {
      edits(methods);
      largeProject();
    }
    display()
        .syncExec(
            () ->
                PlatformUI.getWorkbench()
                    .getWorkbenchWindows()[0]
                    .getActivePage()
                    .closeAllEditors(false));
    display().asyncExec(() -> PlatformUI.getWorkbench().close());
  }

  /**
   * From Enter in the overlap's field until the table of methods has drawn the new reserve factor.
   */
  private void edits(Canvas methods) {
    long[] millis = new long[EDITS];
    long[] cpu = new long[EDITS];
    for (int i = 0; i < EDITS; i++) {
      pause(300);
      await(() -> all(Button.class).noneMatch(button -> button.getText().equals("Stop")));
      pause(100);
      String typed = String.valueOf(30 + i);
      Text overlap = display().syncCall(Probe::overlapField);
      String before = display().syncCall(() -> reserveIn(methods));
      display().syncExec(() -> overlap.setText(typed));
      pause(100);
      long used = uiMillis();
      long start = System.nanoTime();
      untilPainted(
          methods,
          () -> !List.of(before, "(" + before + ")").contains(reserveIn(methods)),
          () -> overlap.notifyListeners(SWT.DefaultSelection, new Event()));
      millis[i] = (System.nanoTime() - start) / 1_000_000;
      cpu[i] = uiMillis() - used;
    }
    Arrays.sort(millis);
    Arrays.sort(cpu);
    row(
        "Edit until its closed-form results show, median of " + EDITS,
        millis[EDITS / 2],
        cpu[EDITS / 2],
        "70 ms");
    row("The same, slowest", millis[EDITS - 1], cpu[EDITS - 1], "");
  }

  /** Waits for the end of the frame in which the table of methods is first painted with rows. */
  private static Canvas firstResults() {
    CompletableFuture<Canvas> painted = new CompletableFuture<>();
    Listener watch =
        event -> {
          if (event.widget instanceof Canvas canvas && isOfMethods(canvas)) {
            painted.complete(canvas);
          }
        };
    display()
        .syncExec(
            () -> {
              display().addFilter(SWT.Paint, watch);
              all(Canvas.class).filter(Probe::isOfMethods).forEach(Canvas::redraw);
            });
    painted.join();
    display().syncExec(() -> display().removeFilter(SWT.Paint, watch));
    return painted.join();
  }

  /** Acts, and waits for the end of the first frame that paints the control with news. */
  private static void untilPainted(Control control, BooleanSupplier hasNews, Runnable action) {
    CompletableFuture<Boolean> painted = new CompletableFuture<>();
    Listener watch =
        event -> {
          if (hasNews.getAsBoolean()) {
            painted.complete(true);
          }
        };
    display()
        .syncExec(
            () -> {
              control.addListener(SWT.Paint, watch);
              action.run();
            });
    painted.join();
    display().syncExec(() -> control.removeListener(SWT.Paint, watch));
  }

  private void largeProject() {
    long start = System.nanoTime();
    long used = uiMillis();
    Consumer<String> reached =
        what -> row(what, (System.nanoTime() - start) / 1_000_000, uiMillis() - used, "");
    longestStall(
        "while it opens and is analysed",
        () -> {
          display().asyncExec(Probe::openLarge);
          await(() -> table("Joint").anyMatch(table -> table.getItemCount() > 1000));
          reached.accept("2,000 joints x 10 load cases: open");
          await(
              () ->
                  all(Label.class)
                      .anyMatch(
                          label ->
                              label
                                  .getText()
                                  .matches("Slow methods|2000 joints: (?!.*pending).*")));
          reached.accept("Until all closed-form results are in");
        });
    longestStall("while the Overview and the tree scroll", this::scroll);
    longestStall("while they are filtered", this::filter);
  }

  private void scroll() {
    for (int top = 0; top < 2000; top += 50) {
      int row = top;
      display().syncExec(() -> table("Joint").forEach(table -> table.setTopIndex(row)));
      pause(20);
      display()
          .syncExec(
              () -> all(Tree.class).forEach(tree -> tree.setTopItem(tree.getItem(0).getItem(row))));
      pause(20);
    }
  }

  private void filter() {
    for (Text box :
        display()
            .syncCall(
                () ->
                    all(Text.class)
                        .filter(text -> text.getMessage().startsWith("Filter"))
                        .toList())) {
      for (String typed : List.of("1", "12", "123", "12", "1", "")) {
        display().syncExec(() -> box.setText(typed));
        pause(200);
      }
    }
  }

  /**
   * The longest gap between the beats of a timer, which the event loop serves with the priority of
   * keys and clicks. A {@code syncExec} would also wait for all idle work.
   */
  private static void longestStall(String when, Runnable work) {
    AtomicBoolean done = new AtomicBoolean();
    AtomicLong longest = new AtomicLong();
    AtomicLong most = new AtomicLong();
    display().syncExec(() -> beat(done, longest, most));
    work.run();
    pause(300);
    done.set(true);
    row("Longest stall of the UI thread " + when, longest.get() / 1_000_000, most.get(), "150 ms");
  }

  private static void beat(AtomicBoolean done, AtomicLong longest, AtomicLong most) {
    long asked = System.nanoTime();
    long used = uiMillis();
    display()
        .timerExec(
            5,
            () -> {
              longest.accumulateAndGet(System.nanoTime() - asked, Math::max);
              most.accumulateAndGet(uiMillis() - used, Math::max);
              if (!done.get()) {
                beat(done, longest, most);
              }
            });
  }

  /** As File, Open does once the file is chosen. */
  private static void openLarge() {
    try {
      Platform.getBundle("org.lapwing.ui")
          .loadClass("org.lapwing.ui.internal.editor.Projects")
          .getMethod("open", Path.class)
          .invoke(null, Path.of(System.getenv("LAPWING_HOME"), "many.lapwing"));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Text overlapField() {
    Label label =
        all(Label.class).filter(one -> one.getText().equals("Overlap")).findFirst().orElseThrow();
    List<Control> row = List.of(label.getParent().getChildren());
    return (Text) row.get(row.indexOf(label) + 1);
  }

  /** The painted table gives its rows as its text. */
  private static boolean isOfMethods(Canvas canvas) {
    return canvas.toString().startsWith("Method, ");
  }

  private static String reserveIn(Canvas methods) {
    return methods.toString().split("\nBond area, ", 2)[1].split(",", 2)[0];
  }

  private static Stream<Table> table(String heading) {
    return all(Table.class)
        .filter(
            table -> table.getColumnCount() > 0 && table.getColumn(0).getText().equals(heading));
  }

  private static <T> Stream<T> all(Class<T> kind) {
    Shell window = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    return within(window).filter(kind::isInstance).map(kind::cast);
  }

  private static Stream<Control> within(Control control) {
    return control instanceof Composite composite
        ? Stream.concat(
            Stream.of(control),
            Arrays.stream(composite.getChildren())
                .filter(Control::getVisible)
                .flatMap(Probe::within))
        : Stream.of(control);
  }

  /** Looks no more often than leaves the UI thread nine tenths of its time. */
  private static void await(BooleanSupplier condition) {
    AtomicLong cost = new AtomicLong();
    while (!display()
        .syncCall(
            () -> {
              long start = System.nanoTime();
              boolean met = condition.getAsBoolean();
              cost.set(System.nanoTime() - start);
              return met;
            })) {
      pause(Math.clamp(cost.get() / 100_000, 1, 50));
    }
  }

  private static void pause(int millis) {
    LockSupport.parkNanos(millis * 1_000_000L);
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /**
   * The processor time that the UI thread has used, which other work on the machine hardly moves.
   */
  private static long uiMillis() {
    return java.lang.management.ManagementFactory.getThreadMXBean()
            .getThreadCpuTime(display().getThread().threadId())
        / 1_000_000;
  }

  private static void row(String what, long millis, long cpu, String goal) {
    System.out.printf(Locale.ROOT, "| %s | %d ms | %d ms | %s |%n", what, millis, cpu, goal);
  }
}
