package org.lapwing.studies.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.Sweep;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Parameters;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.results.ResultTable;
import org.lapwing.tables.internal.results.Rows;

/** Runs each case over a range of one input, or a grid of two. */
public final class SweepStudy implements Study {
  private static final Parameter.Ranges VARY =
      new Parameter.Ranges(
          Need.REQUIRED.named("vary", "Vary", "An input and its range. Two give a map").upTo(2),
          true,
          2);

  @Override
  public Description description() {
    return new Description(
        "sweep",
        "Sweep",
        "Run over a range of one input, or a grid of two",
        "One input gives a curve for each method. Two give a map.",
        """
        The text shows one quantity; a table has them all, and one more column for each varied input.

          lapwing sweep examples/assembly.lapwing --joint "Skin lap" --vary overlap=10mm..60mm
          lapwing sweep specimens.csv --vary taper-angle=5deg..90deg --steps 18 --quantity threshold-stress
          lapwing sweep specimens.csv --vary debond=0.25mm..50mm --log --quantity g-total
          lapwing sweep examples/bracket.lapwing --vary overlap=20mm..60mm --vary width=20mm..60mm --steps 5
        """,
        Scope.EACH_CASE,
        Set.of(Trait.SAVED, Trait.SHARDED),
        List.of(Parameters.QUANTITY, VARY));
  }

  @Override
  public List<String> columns(Request request) {
    List<String> columns = new ArrayList<>(ResultTable.COLUMNS);
    for (Axis axis : request.values().all(VARY)) {
      String unit = axis.input().dimension().unit(request.units()).symbol();
      columns.add(axis.input().id() + (unit.isEmpty() ? "" : " [" + unit + "]"));
    }
    return columns;
  }

  @Override
  public String usualName(ParameterValues values) {
    return values.get(Parameters.QUANTITY).orElse(Quantity.RESERVE_FACTOR).label()
        + values.all(VARY).stream()
            .map(axis -> axis.input().column())
            .collect(Collectors.joining(" and ", " against ", ""));
  }

  @Override
  public Map<String, ParameterValues> presets() {
    return Map.of(
        "Threshold Stress against Taper",
        ParameterValues.NONE
            .with(VARY, List.of(new Axis(Input.of(Property.TAPER_ANGLE), 5, 90, 9, true)))
            .with(Parameters.QUANTITY, List.of(Quantity.THRESHOLD_STRESS)));
  }

  @Override
  public void answer(Request request, Answer out) {
    List<Axis> axes = request.values().all(VARY);
    List<Quantity> asked = request.values().all(Parameters.QUANTITY);
    List<Trial> trials =
        request.designsWith(axes.stream().map(Axis::input).toList(), out).stream()
            .flatMap(design -> Trial.of(design).stream())
            .toList();
    boolean reading = request.purpose() == Request.Purpose.READING;
    // A reader who asks for another result does not wait for the methods that only judge.
    boolean judged = !reading || asked.isEmpty() || asked.contains(Quantity.RESERVE_FACTOR);
    RunOptions options = request.options();
    if (!judged && options.methods().isEmpty()) {
      options =
          options.withMethods(
              asked.stream()
                  .flatMap(one -> request.methodsGiving(one).stream())
                  .distinct()
                  .toList());
    } else if (judged && reading && axes.size() > 1) {
      options = options.forVerdict();
    }
    Runner runner = request.runner().with(options);
    for (int i = 0; i < trials.size(); i++) {
      Trial base = trials.get(i);
      if (axes.size() > 1) {
        out.warnIfSlow(request, base.design());
      } else {
        out.draft(
            early -> {
              Sweep first = Sweep.run(runner.with(runner.options().quick()).aside(), base, axes);
              if (first.points().stream().anyMatch(point -> !point.pending().isEmpty())) {
                early.remark("The closed forms so far. The slower methods follow.");
                new SweepDocument(first, base, judged, request, early).addCharts();
              }
            });
      }
      Sweep sweep = Sweep.run(runner.step(i, trials.size()), base, axes);
      new SweepDocument(sweep, base, judged, request, out).write();
      out.rows(rows -> addRows(sweep, rows, request.units())).judge(sweep.points());
    }
  }

  private static void addRows(Sweep sweep, Rows rows, UnitSystem units) {
    List<double[]> coordinates =
        IntStream.range(0, sweep.axes().size()).mapToObj(sweep::coordinates).toList();
    for (int i = 0; i < sweep.points().size(); i++) {
      List<Object> place = new ArrayList<>();
      for (int axis = 0; axis < coordinates.size(); axis++) {
        place.add(
            sweep.axes().get(axis).input().dimension().of(coordinates.get(axis)[i]).in(units));
      }
      Rows placed = cells -> rows.add(Stream.concat(cells.stream(), place.stream()).toList());
      new ResultTable(placed, units).add(sweep.points().get(i));
    }
  }
}
