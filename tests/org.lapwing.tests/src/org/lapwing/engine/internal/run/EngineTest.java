package org.lapwing.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lapwing.core.input.Property.LAP_SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.TEMPERATURE;
import static org.lapwing.core.input.Property.THICKNESS;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.engine.internal.Fakes.checked;
import static org.lapwing.engine.internal.Fakes.design;
import static org.lapwing.engine.internal.Fakes.engine;
import static org.lapwing.engine.internal.Fakes.giving;
import static org.lapwing.engine.internal.Fakes.lap;
import static org.lapwing.engine.internal.Fakes.method;
import static org.lapwing.engine.internal.Fakes.pulled;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.Fakes;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.specimens.Specimens;

class EngineTest {
  private final AtomicInteger calls = new AtomicInteger();
  private final InstalledMethod counted =
      giving(
          "counted",
          subject -> {
            calls.incrementAndGet();
            return 2000 / subject.load().shear();
          });

  private static List<Outcome> outcomes(JointResult result) {
    return result.cases().stream()
        .flatMap(one -> one.results().stream())
        .map(MethodResult::outcome)
        .toList();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            "IllegalStateException: broken",
            subject -> {
              throw new IllegalStateException("broken");
            }),
        fault(
            "OutOfMemoryError",
            subject -> {
              throw new OutOfMemoryError();
            }),
        fault(
            "NoClassDefFoundError",
            subject -> {
              throw new NoClassDefFoundError("Gone");
            }),
        fault("returned nothing", subject -> null),
        fault(
            "no finite number for g-total",
            subject -> Outcome.builder(subject).value(Quantity.G_TOTAL, Double.NaN).build()),
        fault(
            "no finite number for the check",
            subject -> checked(subject, Double.POSITIVE_INFINITY)),
        fault(
            "does not declare",
            subject -> Outcome.builder(subject).value(Quantity.PEAK_PEEL, 1).build()));
  }

  private static Arguments fault(String reason, Function<Case, Outcome> body) {
    return Arguments.of(reason, body);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultyMethodFailsWithItsReasonAndTheOthersGoOn(
      String reason, Function<Case, Outcome> body) {
    List<Outcome> outcomes =
        outcomes(
            engine(method("faulty", false, (subject, context) -> body.apply(subject)), counted)
                .run(lap(1000), RunOptions.ALL, Progress.NONE));
    assertThat(outcomes.getFirst().toString()).startsWith("failed").contains(reason);
    assertThat(outcomes.getLast().value(Quantity.RESERVE_FACTOR)).hasValue(2);
  }

  @Test
  void aMethodThatHangsIsNamedAndKeepsNoFurtherThread() {
    Semaphore gate = new Semaphore(0);
    InstalledMethod hanging =
        method(
            "hanging",
            false,
            (subject, context) -> {
              calls.incrementAndGet();
              gate.acquireUninterruptibly();
              return checked(subject, 9);
            });
    InstalledMethod sound = method("sound", true, (subject, context) -> checked(subject, 2));
    Engine engine =
        new Engine(
            Fakes.methods(hanging, sound), 1, Duration.ofMillis(200), Duration.ofMinutes(10));
    try {
      JointResult result = engine.run(lap(1000, 1100, 1200), RunOptions.ALL, Progress.NONE);
      assertThat(result.cases())
          .hasSize(3)
          .allSatisfy(
              one -> {
                assertThat(one.results().getFirst().outcome().toString())
                    .startsWith("failed")
                    .contains("hangs");
                assertThat(one.results().getLast().reserveFactor()).hasValue(2);
                assertThat(one.verdict().holds()).isFalse();
              });
      assertThat(calls).hasValueLessThan(2);
    } finally {
      gate.release(3);
    }
  }

  @Test
  void computesNothingTwice() {
    Engine engine = engine(counted);
    engine.run(lap(1000, 1100, 1000, 1000), RunOptions.ALL, Progress.NONE);
    Case renamed =
        new Case(
            Joint.of("other", JointType.SINGLE_LAP).with(WIDTH, 25).with(OVERLAP, 40),
            LoadCase.named("other").with(SHEAR_LOAD, 1100));
    CaseResult result =
        engine
            .run(design(renamed), RunOptions.ALL.with(Context.Detail.RESPONSE), Progress.NONE)
            .cases()
            .getFirst();
    assertThat(calls).hasValue(2);
    assertThat(result.results().getFirst().subject()).isEqualTo(renamed);
  }

  @Test
  void inTheBackgroundItLeavesACoreFreeAndKeepsItsCache() {
    Engine engine = new Engine(Fakes.methods(counted), 2);
    engine.inBackground().run(lap(1000), RunOptions.ALL, Progress.NONE);
    engine.run(lap(1000), RunOptions.ALL, Progress.NONE);
    assertThat(calls).hasValue(1);
    assertThat(engine.inBackground().threads()).isEqualTo(1);
    assertThat(engine.inBackground().inBackground().threads()).isEqualTo(1);
  }

  @Test
  void computesNothingTwiceInMoreCasesThanTheCacheHolds() {
    engine(counted).stream(
        List.of(lap(IntStream.rangeClosed(1, 30_000).asDoubleStream().toArray()), lap(1, 2, 3)),
        RunOptions.ALL,
        Progress.NONE,
        results -> {});
    assertThat(calls).hasValue(30_000);
  }

  @Test
  void computesAgainForAnyOtherInputSettingOrMoreDetail() {
    Engine engine = engine(counted);
    Case base = pulled();
    List<Case> cases =
        List.of(
            base,
            base.with(OVERLAP, 40.000001),
            base.with(TEMPERATURE, 24),
            base.with(LAP_SHEAR_STRENGTH, 20),
            base.with(new Input(THICKNESS, 2), 2),
            new Case(base.joint(), base.load().with(Moisture.WET)),
            Specimens.cyclic(base));
    cases.forEach(subject -> engine.run(design(subject), RunOptions.ALL, Progress.NONE));
    engine.run(
        design(base),
        RunOptions.ALL.withSettings(Map.of("counted", Map.of("mesh", "fine"))),
        Progress.NONE);
    engine.run(design(base), RunOptions.ALL.with(Context.Detail.FULL), Progress.NONE);
    assertThat(calls).hasValue(cases.size() + 2);
  }

  @Test
  void aFailureInTheCurvesDoesNotSpoilTheValues() {
    Engine engine =
        engine(
            method(
                "curved",
                false,
                (subject, context) ->
                    context.wantsCurves()
                        ? Outcome.failed(Message.of("No curve."))
                        : checked(subject, 2)));
    engine.run(lap(1000), RunOptions.ALL.with(Context.Detail.FULL), Progress.NONE);
    assertThat(engine.run(lap(1000), RunOptions.ALL, Progress.NONE).verdict().decided())
        .hasValue(2);
  }

  @Test
  void theCacheDropsWhatWasUsedLongestAgo() {
    OutcomeCache cache = new OutcomeCache(3500);
    List<Job> jobs =
        lap(1, 2, 3).cases().stream()
            .map(subject -> new Job(counted, subject, subject.hashCode(), Map.of(), true))
            .toList();
    for (int index : new int[] {0, 1, 0, 2}) {
      cache.get(jobs.get(index), Context.Detail.VALUES, () -> false);
    }
    assertThat(jobs)
        .extracting(job -> cache.find(job, Context.Detail.VALUES).isPresent())
        .containsExactly(true, false, true);
  }

  @Test
  void aCancelledRunIsNoPassAndLeavesNothingCutShortInTheCache() {
    AtomicBoolean stop = new AtomicBoolean();
    InstalledMethod stopping =
        method(
            "stopping",
            false,
            (subject, context) -> {
              stop.set(calls.incrementAndGet() == 1);
              return checked(subject, context.cancelled().getAsBoolean() ? 99 : 2);
            });
    Engine engine = new Engine(Fakes.methods(stopping), 1);
    JointResult stopped =
        engine.run(lap(1000, 1100), RunOptions.ALL, new Progress(stop::get, share -> {}));
    assertThat(outcomes(stopped).getLast().status()).isEqualTo(Status.CANCELLED);
    assertThat(stopped.verdict().holds()).isFalse();
    assertThat(engine.run(lap(1000), RunOptions.ALL, Progress.NONE).verdict().decided())
        .hasValue(2);
  }

  @Test
  void streamsEveryCaseInOrderWithProgressThatRisesToOne() {
    double[] loads = IntStream.rangeClosed(1, 700).asDoubleStream().toArray();
    List<Double> seen = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    engine(counted).stream(
        List.of(lap(loads), lap(), lap(loads)),
        RunOptions.ALL,
        new Progress(() -> false, shares::add),
        results ->
            results.forEach(result -> seen.add(result.verdict().reserveFactor().orElseThrow())));
    assertThat(seen)
        .isEqualTo(IntStream.range(0, 1400).mapToObj(i -> 2000 / loads[i % 700]).toList());
    assertThat(shares).isSorted().endsWith(1.0);
  }

  @Test
  void everyMethodGivesTheSameDigitsOnAnyNumberOfThreads() {
    Case lap =
        Specimens.measured(Specimens.sheetLap(), LAP_SHEAR_STRENGTH, 25)
            .with(Property.FREE_LENGTH, 50);
    List<Trial> trials =
        Stream.of(lap, lap.scaled(0.5), lap.with(OVERLAP, 15)).map(Fakes::trial).toList();
    Methods methods = Methods.installed();
    Function<Integer, List<String>> run =
        threads ->
            new Engine(methods, threads)
                    .runTrials(trials, RunOptions.ALL.with(Context.Detail.RESPONSE), Progress.NONE)
                    .stream()
                    .flatMap(one -> one.results().stream())
                    .map(one -> one.method() + " " + one.outcome())
                    .toList();
    assertThat(run.apply(5))
        .isEqualTo(run.apply(1))
        .anyMatch(line -> line.startsWith("debond-fe o"));
  }
}
