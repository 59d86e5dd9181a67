package org.lapwing.ui.internal.document;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.TimeLeft;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.ui.internal.charts.BackgroundJob;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Session;

/** Runs one question at a time, and shows its progress and its answer. The user can stop it. */
public final class DocumentPane {
  /** An answer that comes sooner than this replaces the old one with no flash. */
  private static final int GRACE_MILLIS = 150;

  private static final int TICKS = 1000;
  private static final int MOST_FAULTS = 200;

  private final Session session;
  private final Composite pane;
  private final LinkedText prose;
  private final FigureTabs figures;
  private final Composite status;
  private final ProgressBar bar;
  private final BackgroundJob background;
  private final Label outcome;
  private final Button button;
  private final Runnable showWaiting = this::showWaiting;
  private Optional<DocumentPage.Offer> offer = Optional.empty();
  private DocumentPage page;
  private Question asked = (out, progress) -> {};

  private String timeLeft = "";
  private boolean outdated;

  /** An empty pane. */
  public DocumentPane(Composite parent, Session session) {
    this.session = session;
    page = new DocumentPage(session, soFar -> {});
    pane = new Composite(parent, SWT.NONE);
    pane.setData(this);
    pane.setBackground(Palette.background());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    prose = new LinkedText(pane, SWT.V_SCROLL);
    prose.control().setMargins(12, 8, 14, 6);
    // A bar that comes and goes has the ends of the lines cut off on GTK.
    prose.control().setAlwaysShowScrollBars(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(prose.control());
    figures = new FigureTabs(pane, session);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(figures.control());
    status = new Composite(pane, SWT.NONE);
    status.setBackground(Palette.background());
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 4).applyTo(status);
    GridDataFactory.fillDefaults().applyTo(status);
    bar = new ProgressBar(status, SWT.NONE);
    bar.setMaximum(TICKS);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(bar);
    outcome = new Label(status, SWT.WRAP);
    outcome.setForeground(Palette.muted());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(outcome);
    button = new Button(status, SWT.PUSH);
    GridDataFactory.swtDefaults().minSize(90, 0).applyTo(button);
    button.addListener(
        SWT.Selection, event -> offer.map(DocumentPage.Offer::action).orElse(this::stop).run());
    FormRow.show(status, false);
    background = new BackgroundJob(pane);
    pane.addListener(SWT.Resize, event -> arrange());
  }

  /** Starts the question that some fields ask or, while one is missing or not valid, says so. */
  public void follow(Supplier<Question> fields) {
    attempt(() -> ask(fields.get()));
  }

  /** Does something that may find a field missing or not valid, and then says so. */
  public void attempt(Runnable action) {
    try {
      action.run();
    } catch (InvalidValueException e) {
      say(
          out ->
              String.valueOf(e.getMessage())
                  .lines()
                  .forEach(line -> out.line(Icon.INFO, "{}", line)));
    }
  }

  /** Starts a question, in place of any that is running. */
  public void ask(Question question) {
    asked = question;
    outdated = true;
    long start = System.nanoTime();
    bar.setSelection(0);
    timeLeft = "";
    page.withdraw();
    page = new DocumentPage(session, soFar -> Session.onUiThread(() -> showDraft(question, soFar)));
    DocumentPage out = page;
    background.start(
        "Lapwing task",
        progress -> answer(question, out, progress),
        share -> showProgress(Duration.ofNanos(System.nanoTime() - start), share),
        this::show);
    pane.getDisplay().timerExec(GRACE_MILLIS, showWaiting);
  }

  /** Whether an answer is being worked out. */
  public boolean isBusy() {
    return background.isBusy();
  }

  /** Ends the work, and offers to start it again. */
  public void stop() {
    say(out -> out.line(Icon.STOP, "Stopped.").link("Start again", () -> ask(asked)));
  }

  private void say(Consumer<DocumentPage> words) {
    background.cancel();
    page.withdraw();
    page = new DocumentPage(session, soFar -> {});
    words.accept(page);
    show(page.content());
  }

  private static DocumentPage.Content answer(
      Question question, DocumentPage out, Progress progress) {
    try {
      question.answer(out, progress);
    } catch (TableException e) {
      out.headline(Icon.ERROR, "The table cannot be used. Nothing was changed.");
      e.faults().stream()
          .limit(MOST_FAULTS)
          .forEach(
              fault -> out.line(fault.error() ? Icon.ERROR : Icon.WARNING, "{}", fault.toString()));
      if (e.faults().size() > MOST_FAULTS) {
        out.line("… and {} more.", e.faults().size() - MOST_FAULTS);
      }
    } catch (IOException | InvalidValueException e) {
      String.valueOf(e.getMessage()).lines().forEach(line -> out.line(Icon.ERROR, "{}", line));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      progress.checkCancelled();
      ILog.get().error("A task broke down.", e);
      out.line(Icon.ERROR, "This broke down: {}", e.toString());
    }
    return out.content();
  }

  /** The figures stay, so that a chart keeps its place and its zoom from edit to edit. */
  private void showWaiting() {
    if (isBusy() && outdated) {
      prose
          .clear()
          .line(Icon.STALE)
          .text(
              figures.isEmpty() ? "Working…" : "Working… What is below is from before the change.")
          .show();
      offer = Optional.empty();
    }
    if (isBusy()) {
      arrange();
    }
  }

  private void showProgress(Duration spent, double share) {
    bar.setSelection((int) (share * TICKS));
    String now = TimeLeft.after(spent, share).map(Prose::capital).orElse("");
    if (!now.equals(timeLeft)) {
      timeLeft = now;
      arrange();
    }
  }

  private void showDraft(Question question, DocumentPage.Content draft) {
    if (question == asked && isBusy()) {
      show(draft);
    }
  }

  private void show(DocumentPage.Content content) {
    outdated = false;
    offer = content.offer().filter(any -> !isBusy());
    prose.clear();
    content.prose().forEach(part -> part.accept(prose));
    prose.show();
    figures.show(content.figures());
    arrange();
  }

  /** The prose takes the height that it needs, but leaves half to the figures. */
  private void arrange() {
    Rectangle room = pane.getClientArea();
    FormRow.show(status, isBusy() || offer.isPresent());
    FormRow.show(bar, offer.isEmpty());
    FormRow.show(outcome, offer.isPresent() || !timeLeft.isEmpty());
    FormRow.say(outcome, offer.map(DocumentPage.Offer::outcome).orElse(timeLeft));
    button.setText(offer.map(DocumentPage.Offer::button).orElse("Stop").replace("&", "&&"));
    FormRow.show(figures.control(), !figures.isEmpty());
    GridData place = (GridData) prose.control().getLayoutData();
    place.grabExcessVerticalSpace = figures.isEmpty();
    place.heightHint =
        figures.isEmpty()
            ? 40
            : Math.min(
                room.height / 2,
                prose.control().computeSize(Math.max(100, room.width - 44), SWT.DEFAULT).y);
    pane.layout(true, true);
  }
}
