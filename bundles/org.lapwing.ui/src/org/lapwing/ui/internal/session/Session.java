package org.lapwing.ui.internal.session;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IServiceLocator;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.look.UserPreferences;

/**
 * What the whole workbench follows: the project in front, its selection and results, and the units.
 * UI thread only.
 */
public final class Session {
  /** Results that come sooner than this replace the old ones with no flash of "stale". */
  private static final int GRACE_MILLIS = 120;

  /** A long analysis redraws the views no more often than this. */
  private static final int REDRAW_MILLIS = 250;

  private final Display display = Display.getCurrent();
  private final CompletableFuture<Engine> engine =
      CompletableFuture.supplyAsync(() -> new Engine(Methods.installed()));
  private final Listeners editListeners = new Listeners();
  private final Listeners resultListeners = new Listeners();

  /** Queued, so that results which have arrived are taken in before anything is drawn as stale. */
  private final Runnable redraw = () -> display.asyncExec(this::redraw);

  private UnitSystem units =
      UserPreferences.get("units", "").equals("US") ? UnitSystem.US : UnitSystem.SI;
  private Optional<OpenProject> project = Optional.empty();
  private Optional<SelectedResults> shown = Optional.empty();
  private Optional<AnalysisJob> analysis = Optional.empty();
  private long shownRevision;
  private AnalysisPhase activity = AnalysisPhase.IDLE;
  private double share;
  private boolean redrawDue;

  /** Starts to load the methods. A form that shows their properties waits for them. */
  public Session() {
    PropertyCatalogue.install(() -> engine().methods().properties());
  }

  /** The session that the application has registered, as a part's site or the workbench has it. */
  public static Session of(IServiceLocator site) {
    return Objects.requireNonNull(site.getService(Session.class));
  }

  /** The engine, with its cache. It may be used on any thread. */
  public Engine engine() {
    return engine.join();
  }

  /** The units in which values are shown. */
  public UnitSystem units() {
    return units;
  }

  /** Switches the units. No stored value changes. */
  public void setUnits(UnitSystem other) {
    if (other != units) {
      PendingText.commit();
      units = other;
      UserPreferences.put("units", other.name());
      restyled();
    }
  }

  /** The project whose editor is in front. */
  public Optional<OpenProject> project() {
    return project;
  }

  /** Brings a project to the front, or none. */
  public void activate(Optional<OpenProject> other) {
    if (!other.equals(project)) {
      PendingText.commit();
      project = other;
      changed();
    }
  }

  /** The selected joint and load case of the project in front. */
  public Optional<SelectedCase> selection() {
    return project.flatMap(open -> open.selection().currentCase());
  }

  /** The results of the selection, once there are any. */
  public Optional<SelectedResults> results() {
    return shown
        .filter(last -> selection().equals(Optional.of(last.selection())))
        .map(
            last ->
                last.selection().project().history().revision() == shownRevision
                    ? last
                    : last.asStale());
  }

  /**
   * Tells of each change of the results, the selection or the units, for as long as the owner
   * lives.
   */
  public void listen(Widget owner, Runnable listener) {
    resultListeners.add(owner, listener);
  }

  /**
   * Tells at once of each edit, and each change of the selection or the units, for as long as the
   * owner lives.
   */
  public void onEdit(Widget owner, Runnable listener) {
    editListeners.add(owner, listener);
  }

  /** What the analyses are doing. */
  public AnalysisPhase activity() {
    return activity;
  }

  /** How much of that is done, from 0 to 1. */
  public double share() {
    return share;
  }

  /** Whether nothing is running, and the views show all that was found. */
  public boolean isSettled() {
    return activity == AnalysisPhase.IDLE && !redrawDue;
  }

  /** Runs all that is still pending in the project in front, however long it takes. */
  public void finishAll() {
    restart(true);
    redrawIn(0);
  }

  /** Stops the analyses until the next edit or selection. */
  public void stop() {
    analysis.ifPresent(AnalysisJob::abandon);
    analysis = Optional.empty();
    finished();
  }

  /** Whether the last results were a joint's. It is quick enough to ask of every joint. */
  boolean lastShowed(JointEntry joint) {
    return shown.isPresent() && shown.get().selection().joint() == joint;
  }

  /** After an edit or a change of selection. */
  void changed() {
    boolean covered =
        project.isPresent()
            && analysis.filter(running -> running.covers(project.get())).isPresent();
    if (!covered) {
      restart(false);
    }
    editListeners.fire();
    redrawIn(covered || activity == AnalysisPhase.IDLE ? 0 : GRACE_MILLIS);
  }

  /** After a change that no result depends on. */
  void restyled() {
    editListeners.fire();
    redrawIn(0);
  }

  void show(SelectedCase selection, CaseResult result, long revision) {
    shown = Optional.of(SelectedResults.after(shown, selection, result));
    shownRevision = revision;
    redrawIn(0);
  }

  void setActivity(AnalysisPhase now, double done) {
    activity = now;
    share = done;
  }

  void finished() {
    setActivity(AnalysisPhase.IDLE, 0);
    redrawIn(0);
  }

  void resultsChanged() {
    if (!redrawDue) {
      redrawIn(REDRAW_MILLIS);
    }
  }

  /**
   * Hands an action to the UI thread, from any thread, and tells whether the workbench is still
   * there to run it.
   */
  public static boolean onUiThread(Runnable action) {
    try {
      PlatformUI.getWorkbench().getDisplay().asyncExec(action);
      return true;
    } catch (SWTException closed) {
      return false;
    }
  }

  private void restart(boolean asked) {
    analysis.ifPresent(AnalysisJob::abandon);
    analysis = project.map(open -> new AnalysisJob(this, open, asked));
    analysis.ifPresent(Job::schedule);
    setActivity(project.isPresent() ? AnalysisPhase.CLOSED_FORMS : AnalysisPhase.IDLE, 0);
    if (project.isEmpty()) {
      shown = Optional.empty();
    }
  }

  void redrawIn(int millis) {
    redrawDue = true;
    if (millis == 0) {
      redraw.run();
    } else {
      display.timerExec(millis, redraw);
    }
  }

  private void redraw() {
    if (redrawDue) {
      redrawDue = false;
      display.timerExec(-1, redraw);
      resultListeners.fire();
    }
  }
}
