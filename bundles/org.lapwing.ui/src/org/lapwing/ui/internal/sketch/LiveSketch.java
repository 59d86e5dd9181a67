package org.lapwing.ui.internal.sketch;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.sketch.DragScale;
import org.lapwing.figures.internal.sketch.FailurePlace;
import org.lapwing.figures.internal.sketch.HoldingRange;
import org.lapwing.ui.internal.charts.AccessibleName;
import org.lapwing.ui.internal.charts.BackgroundJob;
import org.lapwing.ui.internal.charts.SketchControl;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.pages.GeometrySections;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.pages.MissingInputs;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.session.SelectedResults;

/**
 * The sketch of the selected joint with its place of failure, over a slider. Either drags a
 * dimension or a load, and the results follow.
 */
public final class LiveSketch extends Composite {
  private static final double PIXELS_A_STOP = 3;

  /** The slider's track waits this long after an edit, so that the verdict comes first. */
  private static final int REST_MILLIS = 500;

  private final OpenProject project;
  private final SketchControl sketch;
  private final Combo choice;
  private final ValueSlider slider;
  private final BackgroundJob job = new BackgroundJob(this);
  private final Runnable colouring = this::colourTrack;
  private Optional<Input> focus = Optional.empty();
  private Optional<Input> picked = Optional.empty();
  private List<Input> inputs = List.of();
  private Optional<DragScale> scale = Optional.empty();
  private Optional<Drag> drag = Optional.empty();
  private boolean grasped;

  /** The selection, the units and the revision that the scale was made or kept for. */
  private List<Object> scaledFor = List.of();

  private Optional<HoldingRange> range = Optional.empty();
  private NavigableMap<Integer, Verdict.State> found = new ConcurrentSkipListMap<>();

  /** Where a slow method counts, the track runs it only once the user has turned to the slider. */
  private boolean wanted;

  /** An empty one, until {@link #refresh}. */
  public LiveSketch(Composite parent, OpenProject project) {
    super(parent, SWT.NONE);
    this.project = project;
    setBackground(Palette.background());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).margins(4, 2).applyTo(this);
    sketch = new SketchControl(this);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(sketch);
    choice = new Combo(this, SWT.READ_ONLY);
    choice.setFont(Palette.smaller(1));
    choice.setToolTipText("What the slider moves");
    choice.addListener(SWT.Selection, event -> pick(inputs.get(choice.getSelectionIndex())));
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(choice);
    slider = new ValueSlider(this, this::moveTo, () -> drag.ifPresent(one -> one.finish(true)));
    slider.setFont(Palette.smaller(1));
    AccessibleName.name(slider, choice::getText);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
    slider.addListener(SWT.MouseEnter, event -> wantTrack());
    slider.addListener(SWT.FocusIn, event -> wantTrack());
    sketch.onPick(input -> selection().ifPresent(one -> MissingInputs.reveal(one, input)));
    sketch.onDrag(
        new SketchControl.Dragging() {
          @Override
          public void begin(Input input) {
            PendingText.commit();
            slider.setFocus();
            pick(input);
            grasped = scale.filter(one -> one.input().equals(input)).isPresent();
          }

          @Override
          public void move(double pixels) {
            if (grasped) {
              begun()
                  .ifPresent(one -> moveTo(one.start() + (int) Math.round(pixels / PIXELS_A_STOP)));
            }
          }

          @Override
          public void end() {
            drag.ifPresent(one -> one.finish(true));
          }
        });
    project.session().listen(this, this::resultsShown);
    addListener(SWT.Dispose, event -> drag.ifPresent(one -> one.finish(false)));
  }

  /** The height at which the lettering is as large as a chart's, in pixels. */
  public int legibleHeight() {
    // Only a row of further loads makes a sketch this tall.
    return sketch.drawing().filter(drawn -> drawn.height() > 320).isPresent() ? 272 : 232;
  }

  /** Marks the input whose field has the focus, and turns the slider to it if it can be dragged. */
  public void mark(Optional<Input> input) {
    focus = input;
    sketch.mark(input);
    if (input.flatMap(one -> subject().filter(now -> DragScale.covers(now, one))).isPresent()) {
      picked = input;
      showSlider();
    }
  }

  /** Follows an edit, a new selection or new results. */
  public void refresh() {
    SelectedCase shown = selection().orElse(null);
    if (shown != null) {
      Joint joint = project.snapshots().outline(shown.joint());
      sketch.show(joint, shown.loading().map(JointFields::outline), place(), project.units());
    }
    showSlider();
  }

  /** While the next result is on its way, the last one's place stays, but not as a verdict. */
  private Optional<FailurePlace> place() {
    return project
        .results()
        .filter(shown -> !shown.stale() || drag.isPresent() || !project.session().isSettled())
        .filter(
            shown -> shown.result().subject().joint().type() == shown.selection().joint().getType())
        .flatMap(
            shown ->
                FailurePlace.of(shown.result())
                    .map(place -> shown.stale() ? place.pending() : place));
  }

  private Optional<Case> subject() {
    return selection()
        .map(
            shown ->
                new Case(
                    project.snapshots().outline(shown.joint()),
                    shown.loading().map(JointFields::outline).orElseGet(() -> LoadCase.named(""))));
  }

  private Optional<SelectedCase> selection() {
    return project.selection().currentCase();
  }

  private void pick(Input input) {
    picked = Optional.of(input);
    sketch.mark(picked);
    showSlider();
    wantTrack();
  }

  private void showSlider() {
    Optional<Case> now = subject();
    List<Object> key = List.of(selection(), project.units(), picked, project.history().revision());
    if (drag.isEmpty() && !key.equals(scaledFor)) {
      boolean sameInput = !scaledFor.isEmpty() && key.subList(0, 3).equals(scaledFor.subList(0, 3));
      scaledFor = key;
      listInputs(now);
      Optional<Input> input = picked.filter(inputs::contains).or(this::usualInput);
      input.ifPresent(one -> choice.select(inputs.indexOf(one)));
      scale =
          scale
              .filter(old -> sameInput && input.equals(Optional.of(old.input())))
              .filter(old -> stillServes(old, now.orElseThrow()))
              .or(
                  () ->
                      input.flatMap(one -> DragScale.of(now.orElseThrow(), one, project.units())));
      choice.setVisible(scale.isPresent());
      slider.setVisible(scale.isPresent());
      askForTrack();
    }
    scale.ifPresent(
        one -> {
          int stop = drag.map(Drag::stop).orElseGet(() -> stopOf(one, now.orElseThrow()));
          String text =
              one.input().dimension().of(one.at(stop)).format(project.units()).replace(" deg", "°");
          slider.show(one.stops().size(), stop, text);
        });
  }

  /** The first that is the user's own: the tip and the flaw have values before any is given. */
  private Optional<Input> usualInput() {
    return inputs.stream().filter(one -> !GeometrySections.TIP.contains(one.key())).findFirst();
  }

  /** A scale stays after a drag, so that its thumb does not jump, unless that is at an end. */
  private static boolean stillServes(DragScale old, Case now) {
    int at = old.stops().indexOf(now.value(old.input()).orElseThrow());
    return at > 0
        && at < old.stops().size() - 1
        && Stream.of(old.stops().getFirst(), old.stops().getLast())
            .allMatch(end -> now.with(old.input(), end).conflicts().isEmpty());
  }

  private static int stopOf(DragScale scale, Case now) {
    return scale.nearest(now.value(scale.input()).orElse(0));
  }

  private void listInputs(Optional<Case> now) {
    List<Input> offered =
        now.stream()
            .flatMap(one -> candidates(one).filter(input -> DragScale.covers(one, input)))
            .distinct()
            .toList();
    if (!offered.equals(inputs)) {
      inputs = offered;
      choice.setItems(inputs.stream().map(LiveSketch::label).toArray(String[]::new));
    }
  }

  /** Short enough for the list's box. */
  private static String label(Input input) {
    return Prose.capital(input.key().label())
        + (input.adherend() == 0 ? "" : " " + input.adherend());
  }

  private static Stream<Input> candidates(Case subject) {
    JointType type = subject.joint().type();
    return Stream.of(
            type.geometry(),
            List.of(Property.THICKNESS, Property.PLY_THICKNESS, Property.PART_WIDTH),
            type.loads(),
            List.of(Property.LEVER_ARM))
        .flatMap(List::stream)
        .flatMap(Input::each);
  }

  private Optional<Drag> begun() {
    if (drag.isEmpty() && scale.isPresent()) {
      int start = stopOf(scale.get(), subject().orElseThrow());
      drag = Optional.of(new Drag(selection().orElseThrow(), scale.get(), start, this::ended));
    }
    return drag;
  }

  private void moveTo(int stop) {
    begun().ifPresent(one -> one.moveTo(stop));
    showSlider();
  }

  private void ended() {
    drag = Optional.empty();
    grasped = false;
    if (!isDisposed()) {
      slider.letGo();
      sketch.mark(focus);
    }
  }

  /** Clears the track if anything but the slider's own value has changed. */
  private void askForTrack() {
    Optional<HoldingRange> now =
        selection().flatMap(shown -> scale.flatMap(one -> rangeOf(shown, one)));
    if (!now.equals(range)) {
      range = now;
      found = new ConcurrentSkipListMap<>();
      wanted = slider.isFocusControl();
      job.cancel();
      slider.colour(found);
      getDisplay().timerExec(REST_MILLIS, colouring);
    }
  }

  private Optional<HoldingRange> rangeOf(SelectedCase shown, DragScale along) {
    int loadCase = shown.loading().map(shown.joint().getLoadings()::indexOf).orElse(-1);
    return project
        .snapshots()
        .of(shown.joint())
        .design()
        .filter(design -> loadCase >= 0)
        .map(design -> HoldingRange.of(design, loadCase, along));
  }

  private void resultsShown() {
    drag.ifPresent(Drag::resultsShown);
    boolean allQuick = project.results().filter(LiveSketch::isAllQuick).isPresent();
    if (allQuick && !wanted && isVisible()) {
      wanted = true;
      getDisplay().timerExec(REST_MILLIS, colouring);
    }
  }

  private static boolean isAllQuick(SelectedResults shown) {
    return !shown.stale()
        && shown.result().pending().isEmpty()
        && shown.result().results().stream()
            .noneMatch(one -> one.design() && one.method().slow() && one.status().isComputed());
  }

  private void wantTrack() {
    if (!wanted) {
      wanted = true;
      colourTrack();
    }
  }

  private void colourTrack() {
    if (isDisposed() || range.isEmpty()) {
      return;
    }
    HoldingRange asked = range.get();
    Engine engine = project.session().engine().inBackground();
    RunOptions options = wanted ? RunOptions.ALL.forVerdict() : RunOptions.ALL.forVerdict().quick();
    NavigableMap<Integer, Verdict.State> states = found;
    int near = stopOf(asked.scale(), subject().orElseThrow());
    job.start(
        "Finding where the joint holds",
        progress -> {
          asked.find(near, states, engine, options, progress);
          return states;
        },
        share -> slider.redraw(),
        slider::colour);
  }
}
