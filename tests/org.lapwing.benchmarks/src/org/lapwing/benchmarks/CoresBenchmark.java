package org.lapwing.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.Distribution;
import org.lapwing.engine.internal.study.Sampling;
import org.lapwing.engine.internal.study.Scatter;
import org.lapwing.engine.internal.study.Sweep;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.snapshot.Snapshots;

/** A finite-element sweep and scatter on one thread and on two, once warm, with an empty cache. */
public final class CoresBenchmark {
  private static final int RUNS = 3;
  private static final Methods METHODS = Methods.installed();
  private static final RunOptions OPTIONS = RunOptions.ALL.withMethods(List.of("debond-fe"));

  private CoresBenchmark() {}

  /** Prints a Markdown table of medians, for the paper's FM-300 specimen with a 10° taper. */
  public static void main(String[] arguments) throws IOException {
    Path file =
        Path.of(System.getProperty("lapwing.install"), "examples", "nasa-specimens.lapwing");
    JointEntry joint =
        Entries.find(ProjectFile.open(file).project().getJoints(), "FM-300 10 deg").orElseThrow();
    Trial specimen = Trial.of(new Snapshots().of(joint).design().orElseThrow()).getFirst();
    List<Axis> tapers = List.of(new Axis(Input.of(Property.TAPER_ANGLE), 5, 90, 18, false));
    Sampling sampling =
        new Sampling(
            List.of(
                new Distribution(Input.of(Property.DEBOND), Distribution.Shape.LOGNORMAL, 0.3),
                new Distribution(Input.of(Property.BONDLINE), Distribution.Shape.LOGNORMAL, 0.2)),
            40,
            1);
    System.out.println(
        "| study by `debond-fe` | one thread, s | two threads, s | times as fast | cores busy with two |");
    System.out.println("|---|--:|--:|--:|--:|");
    row(
        "Sweep of 18 tapers",
        engine ->
            Sweep.run(new Runner(engine, OPTIONS, Progress.NONE), specimen, tapers)
                .reserveFactors());
    row(
        "Scatter of flaw and bondline, 40 samples",
        engine ->
            Scatter.run(new Runner(engine, OPTIONS, Progress.NONE), specimen, sampling)
                .reserveFactors());
  }

  private static void row(String name, Function<Engine, double[]> study) {
    double[] expected = study.apply(new Engine(METHODS, 1));
    double[][] seconds = new double[2][RUNS];
    double busy = 0;
    for (int run = 0; run < RUNS; run++) {
      for (int threads = 1; threads <= 2; threads++) {
        long cpu = cpuNanos();
        long start = System.nanoTime();
        double[] factors = study.apply(new Engine(METHODS, threads));
        seconds[threads - 1][run] = (System.nanoTime() - start) / 1e9;
        busy += threads == 2 ? (cpuNanos() - cpu) / 1e9 / seconds[1][run] / RUNS : 0;
        if (!Arrays.equals(factors, expected) || !(Arrays.stream(factors).sum() > 0)) {
          throw new IllegalStateException("Other digits, or none, on " + threads + " threads");
        }
      }
    }
    Arrays.stream(seconds).forEach(Arrays::sort);
    double one = seconds[0][RUNS / 2];
    double two = seconds[1][RUNS / 2];
    System.out.printf(
        Locale.ROOT, "| %s | %.2f | %.2f | %.2f | %.2f |%n", name, one, two, one / two, busy);
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
