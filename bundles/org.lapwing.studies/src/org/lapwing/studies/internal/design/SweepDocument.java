package org.lapwing.studies.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.Sweep;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.figures.internal.results.CaseCharts;
import org.lapwing.figures.internal.results.StudyCharts;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameters;
import org.lapwing.studies.internal.study.Request;

/** One case's sweep for people: a chart with a column for each method or, for two inputs, a map. */
final class SweepDocument {
  private static final List<Quantity> USUAL =
      List.of(
          Quantity.RESERVE_FACTOR,
          Quantity.THRESHOLD_STRESS,
          Quantity.G_TOTAL,
          Quantity.PEAK_SHEAR);

  private final Sweep sweep;
  private final Case subject;
  private final boolean judged;
  private final Request request;
  private final UnitSystem units;
  private final Answer out;
  private final Axis first;
  private final Axis last;
  private final List<Quantity> shown;
  private final Set<String> legend = new LinkedHashSet<>();

  /**
   * With no quantity asked for, it shows the reserve factor, and any threshold stress or peak.
   *
   * @param judged whether the methods that give the verdict were run
   */
  SweepDocument(Sweep sweep, Trial base, boolean judged, Request request, Answer out) {
    this.sweep = sweep;
    this.subject = base.subject();
    this.judged = judged;
    this.request = request;
    this.units = request.units();
    this.out = out;
    first = sweep.axes().getFirst();
    last = sweep.axes().getLast();
    List<Quantity> asked = request.values().all(Parameters.QUANTITY);
    Stream<Quantity> usual = USUAL.stream().filter(sweep.quantities()::contains);
    shown = asked.isEmpty() ? usual.limit(isMap() ? 1 : 2).toList() : asked;
  }

  void write() {
    List<CaseResult> points = sweep.points();
    out.heading(Words.name(subject));
    if (judged) {
      out.headline(
          Ink.TEXT,
          "{} of {} points hold.",
          points.stream().filter(point -> point.verdict().holds()).count(),
          points.size());
      cautionAt(
          point -> Words.isOutsideValidity(point.verdict()),
          "the governing method is outside its validity");
      cautionAt(
          point -> !point.dissent().isEmpty(),
          "it holds only by its chosen design methods, and others give a reserve factor below 1");
    } else {
      out.headline(Ink.TEXT, "{} at {} points.", shown.getFirst().label(), points.size());
    }
    addCharts();
    shown.forEach(this::addTables);
    legend.forEach(line -> out.footnote("{}", line));
    explainGaps();
    // One proviso of each kind, since their numbers may differ from point to point.
    Set<String> given = new HashSet<>();
    out.cautions(
        points.stream()
            .flatMap(point -> point.provisos().stream())
            .filter(proviso -> given.add(proviso.template()))
            .map(proviso -> Message.of("At points that hold: {}", proviso))
            .toList());
    if (request.purpose() != Request.Purpose.READING
        && request.values().all(Parameters.QUANTITY).isEmpty()
        && !shown.isEmpty()) {
      out.footnote(
          "The quantities that it can show: {}.",
          sweep.quantities().stream().map(Quantity::id).collect(Collectors.joining(", ")));
    }
  }

  void addCharts() {
    for (Quantity quantity : shown.stream().filter(one -> !sweep.methods(one).isEmpty()).toList()) {
      if (!isMap()) {
        out.chart(
            new CaseCharts(request.engine(), units)
                .sweep(
                    first.input(),
                    first.values(),
                    quantity,
                    sweep.points(),
                    subject.value(first.input())));
      } else if (quantity.equals(Quantity.RESERVE_FACTOR)) {
        out.chart(reserveMap());
      }
    }
  }

  private void cautionAt(Predicate<CaseResult> where, String words) {
    long count = sweep.points().stream().filter(where).count();
    if (count > 0) {
      out.cautions(List.of("At " + Prose.count(count, "point") + " " + words + "."));
    }
  }

  private boolean isMap() {
    return sweep.axes().size() > 1;
  }

  private Chart reserveMap() {
    double[] flat = sweep.reserveFactors();
    int across = first.values().length;
    double[][] reserve = new double[across][last.values().length];
    for (int point = 0; point < flat.length; point++) {
      reserve[point % across][point / across] = flat[point];
    }
    Optional<Xy> present =
        subject.value(first.input()).stream()
            .boxed()
            .flatMap(x -> subject.value(last.input()).stream().mapToObj(y -> new Xy(x, y)))
            .findFirst();
    return StudyCharts.map(
        first.input(), first.values(), last.input(), last.values(), reserve, present, units);
  }

  private void addTables(Quantity quantity) {
    String title = Words.label(quantity.label(), quantity.dimension(), units);
    List<InstalledMethod> methods = sweep.methods(quantity);
    if (methods.isEmpty()) {
      out.line("{}: no method gives it here.", title);
    } else if (!isMap()) {
      addTable(
          title,
          label(first),
          Stream.concat(
                  methods.stream().map(InstalledMethod::id),
                  Stream.of("Verdict").filter(any -> judged))
              .toList(),
          (point, column) ->
              column < methods.size() ? cell(point, methods.get(column), quantity) : state(point));
    } else if (quantity.equals(Quantity.RESERVE_FACTOR)) {
      addMap("Governing reserve factor", this::governing);
    } else {
      methods.forEach(
          method -> addMap(title + ", by " + method.id(), point -> cell(point, method, quantity)));
    }
  }

  private void addMap(String title, IntFunction<Text> cell) {
    int down = first.values().length;
    addTable(
        title,
        label(first) + " \\ " + label(last),
        Arrays.stream(last.values())
            .mapToObj(value -> last.input().dimension().of(value).number(units))
            .toList(),
        (row, column) -> cell.apply(row + column * down));
  }

  /** A row for each value of the first input. */
  private void addTable(
      String title, String corner, List<String> headings, BiFunction<Integer, Integer, Text> cell) {
    TableBuilder table =
        new TableBuilder(
            title, units, Stream.concat(Stream.of(corner), headings.stream()).toList());
    double[] values = first.values();
    for (int row = 0; row < values.length; row++) {
      List<Object> cells = new ArrayList<>(List.of(first.input().dimension().of(values[row])));
      for (int column = 0; column < headings.size(); column++) {
        cells.add(cell.apply(row, column));
      }
      table.row(cells.toArray());
    }
    out.add(table.build());
  }

  private Text state(int point) {
    Verdict verdict = sweep.points().get(point).verdict();
    return new Text(
        Words.state(verdict), Words.ink(verdict.state(), Words.isOutsideValidity(verdict)), false);
  }

  private Text governing(int point) {
    Verdict verdict = sweep.points().get(point).verdict();
    boolean fails = verdict.state() == Verdict.State.FAILS;
    if (fails) {
      legend.add("! fails");
    }
    String mark = fails ? "!" : mark(verdict.holds() && Words.isOutsideValidity(verdict));
    return new Text(
            Words.number(Quantity.RESERVE_FACTOR, verdict.decided(), units) + mark,
            state(point).ink(),
            false)
        .showing(verdict.decided().orElse(Double.NaN));
  }

  private Text cell(int point, InstalledMethod method, Quantity quantity) {
    Outcome outcome = sweep.points().get(point).result(method.id()).orElseThrow().outcome();
    return Text.of(
            Words.number(quantity, outcome.value(quantity), units)
                + mark(outcome.status() == Status.OUTSIDE_VALIDITY))
        .showing(quantity.dimension().of(outcome.value(quantity).orElse(Double.NaN)).in(units));
  }

  private String mark(boolean outsideValidity) {
    if (outsideValidity) {
      legend.add(Words.DOUBT + " outside the method's validity; run that case for the reasons");
    }
    return outsideValidity ? Words.DOUBT : "";
  }

  /** Gives the first reason of each method that failed, or that a shown column lacks somewhere. */
  private void explainGaps() {
    Set<InstalledMethod> expected =
        shown.stream()
            .flatMap(quantity -> sweep.methods(quantity).stream())
            .collect(Collectors.toSet());
    Set<String> explained = new HashSet<>();
    for (CaseResult point : sweep.points()) {
      for (MethodResult one : point.results()) {
        boolean missed =
            one.status() == Status.FAILED
                || (!one.status().isComputed()
                    && (expected.isEmpty() || expected.contains(one.method())));
        if (missed && explained.add(one.method().id() + one.status())) {
          Message why = one.outcome().notes().getFirst().message();
          out.footnote("{}, {}: {}", one.method().id(), one.status().id(), why);
        }
      }
    }
  }

  private String label(Axis axis) {
    return Words.label(axis.input().column(), axis.input().dimension(), units);
  }
}
