package org.lapwing.cli.internal.study;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.JsonOutput;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.cli.internal.call.ProductVersion;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.internal.design.ValueOrigin;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Setting;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.Settings;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Grounds;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.ModeResult;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.run.WeighedCheck;
import org.lapwing.studies.internal.run.RunStudy;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.tables.internal.results.GroupTable;
import org.lapwing.tables.internal.results.Rows;
import org.lapwing.tables.internal.results.VerdictTable;
import org.lapwing.tables.internal.table.Fault;

/** A run as JSON, which has more than its result rows: inputs, verdicts, checks and curves. */
final class JsonResults {
  private final JsonOutput json;
  private final UnitSystem units;

  private JsonResults(JsonOutput json, UnitSystem units) {
    this.json = json;
    this.units = units;
  }

  /** Runs the cases and writes them, and gives the answer that has judged them. */
  static Answer write(Request request, InputFile file, Output output) throws IOException {
    Answer judge = Answer.to(output.terminal().sayingRemarks(block -> {}), request.units());
    if (request.values().has(RunStudy.SUMMARY)) {
      writeVerdicts(request, file, output, judge);
    } else {
      output.write(
          out -> new JsonResults(new JsonOutput(out), request.units()).run(request, file, judge));
    }
    return judge;
  }

  /** The rows are all that there is, so each says what the table left out. */
  private static void writeVerdicts(Request request, InputFile file, Output output, Answer judge)
      throws IOException {
    String lost =
        file.leftOut().stream().map(Fault::forTheRecord).collect(Collectors.joining("\n"));
    output.table(
        Stream.concat(
                VerdictTable.COLUMNS.stream(), Stream.of("left out").filter(any -> !lost.isEmpty()))
            .toList(),
        rows -> {
          Rows longer = cells -> rows.add(Stream.concat(cells.stream(), Stream.of(lost)).toList());
          RunStudy.each(
              request, request.options(), judge, new VerdictTable(longer, request.units())::add);
        });
  }

  private void run(Request request, InputFile file, Answer judge) throws IOException {
    RunOptions withCurves = request.options().with(Context.Detail.FULL);
    RollUp groups = RunStudy.rollUpFor(request);
    Consumer<CaseResult> writer = one -> json.object(() -> result(one));
    json.object(
        () -> {
          json.put("lapwing", ProductVersion.current());
          faults("left out", file, Fault.Kind.LEFT_OUT);
          faults("table warnings", file, Fault.Kind.WARNING);
          json.name("cases")
              .array(() -> RunStudy.each(request, withCurves, judge, writer.andThen(groups::add)));
          json.name("groups").rows(GroupTable.COLUMNS, rows -> GroupTable.write(groups, rows));
        });
    json.finish();
  }

  private void faults(String name, InputFile file, Fault.Kind kind) {
    json.objects(
        name,
        file.warnings().stream().filter(fault -> fault.kind() == kind).toList(),
        fault ->
            json.put("file", fault.fileName())
                .putUnlessEmpty("sheet", fault.sheet())
                .putUnlessEmpty("place", fault.row())
                .putUnlessEmpty("column", fault.column())
                .put("text", fault.cause()));
  }

  private void result(CaseResult result) {
    Case subject = result.subject();
    List<WeighedCheck> checks = WeighedCheck.in(result);
    json.put("joint", subject.joint().name()).put("load case", subject.load().name());
    json.putUnlessEmpty("group", result.design().group().toString());
    json.name("verdict").object(() -> verdict(result));
    json.name("inputs").object(() -> inputs(subject));
    json.objects("methods", result.results(), one -> method(one, checks));
  }

  private void verdict(CaseResult result) {
    Verdict verdict = result.verdict();
    Grounds grounds = verdict.grounds();
    json.put("state", verdict.state().label());
    for (Verdict.Governing one : verdict.governing().stream().toList()) {
      json.put("method", one.method().id()).put("outside validity", one.outsideValidity());
      check(one.check());
    }
    texts("reasons", verdict.reasons());
    json.put("caution", result.caution().map(this::text))
        .objects("modes", grounds.modes(), this::mode);
    texts("doubts", grounds.doubts());
    json.put("typical values", grounds.origins().contains(ValueOrigin.TYPICAL))
        .put("lowest of all", result.design().terms().lowestOfAll());
  }

  private void mode(ModeResult mode) {
    json.put("failure mode", mode.mode().label())
        .put("checked", mode.isChecked())
        .put("why not", mode.gap().map(this::text));
    for (Verdict.Governing one : mode.governing().stream().toList()) {
      json.put("method", one.method().id());
      check(one.check()).put("working", text(one.check().working()));
    }
  }

  private void inputs(Case subject) {
    Joint joint = subject.joint();
    json.put("type", joint.type().id())
        .put("adhesive", joint.adhesive().name())
        .put("moisture", subject.load().moisture().id())
        .put("cyclic", subject.load().cyclic())
        .put("sustained", subject.load().sustained());
    for (Input input : PropertyCatalogue.inputs()) {
      OptionalDouble value = subject.value(input);
      if (value.isPresent()
          && (input.key().group() != Property.Group.JOINT
              || joint.type().geometry().contains(input.property()))) {
        json.name(input.id()).object(() -> measure(input.dimension().of(value.getAsDouble())));
      }
    }
  }

  private void method(MethodResult result, List<WeighedCheck> checks) {
    Outcome outcome = result.outcome();
    json.put("method", result.method().id())
        .put("version", result.method().version())
        .put("design", result.design())
        .put("status", outcome.status().id())
        .name("settings")
        .object(() -> settings(result))
        .objects("values", outcome.values().entrySet(), one -> value(one.getKey(), one.getValue()))
        .objects("checks", outcome.checks(), check -> weighed(check, result, checks))
        .objects("notes", outcome.notes(), this::note)
        .objects(
            "missing",
            outcome.missing(),
            input -> json.put("input", input.id()).put("test", input.key().standardTest()))
        .objects("curves", outcome.curves(), this::curve);
  }

  private void settings(MethodResult result) {
    for (Setting setting : result.method().settings()) {
      String value = result.settings().get(setting.id());
      if (value != null) {
        json.put(setting.id(), text(Settings.show(setting, value)));
      }
    }
  }

  private void value(Quantity quantity, double value) {
    json.put("quantity", quantity.id());
    measure(quantity.dimension().of(value));
  }

  private void weighed(Check check, MethodResult result, List<WeighedCheck> checks) {
    WeighedCheck weighed =
        checks.stream()
            .filter(one -> one.found().check().equals(check))
            .filter(one -> one.found().method().equals(result.method()))
            .findFirst()
            .orElseThrow();
    check(check)
        .put("failure mode", weighed.mode().map(LimitState::label))
        .put("role", weighed.role().label())
        .put("rough", check.rough())
        .put("working", text(check.working()));
  }

  private JsonOutput check(Check check) {
    return json.put("mode", check.mode().label())
        .put("reserve factor", check.reserveFactor())
        .put("safety factor", check.safetyFactor());
  }

  private void note(Note note) {
    json.put("kind", note.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .put("text", text(note.message()));
  }

  private void measure(Measure measure) {
    json.put("value", measure.in(units)).put("unit", measure.dimension().unit(units).symbol());
  }

  private void curve(Curve curve) {
    json.name("x").object(() -> axis(curve.x(), curve.xs()));
    json.name("y").object(() -> axis(curve.y(), curve.ys()));
    curve.limit().ifPresent(limit -> json.put("limit", curve.y().dimension().of(limit).in(units)));
  }

  private void axis(Quantity quantity, double[] values) {
    Unit unit = quantity.dimension().unit(units);
    json.put("quantity", quantity.id())
        .put("unit", unit.symbol())
        .put("values", Arrays.stream(values).map(unit::fromInternal).toArray());
  }

  private void texts(String name, List<Message> texts) {
    json.name(name).array(() -> texts.forEach(one -> json.value(text(one))));
  }

  private String text(Message message) {
    return message.text(units);
  }
}
