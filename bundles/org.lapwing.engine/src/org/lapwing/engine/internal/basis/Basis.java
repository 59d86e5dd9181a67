package org.lapwing.engine.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.units.Message;

/**
 * Design values from coupon results by the single-point procedure of CMH-17-1G, in the results' own
 * unit. With 95 % confidence, 90 % of the population lies above the B-basis, and 99 % above the
 * A-basis.
 *
 * @param fits in the order in which they are preferred: the analysis of variance where batches
 *     differ; normal, Weibull and lognormal; and the non-parametric values where none of those fits
 * @param outliers by the maximum normed residual at the 5 % level, in each batch and, where those
 *     are pooled, in all. They stay in the fits
 */
public record Basis(
    int count,
    double mean,
    double deviation,
    List<Fit> fits,
    List<Double> outliers,
    List<Message> notes) {
  static final double CONFIDENCE = 0.95;
  static final double A_SHARE = 0.99;
  static final double B_SHARE = 0.90;

  private static final double LEVEL = 0.05;
  private static final int MOST_RESULTS = 10_000;
  private static final int FEW = 18;

  /** The handbook takes an analysis of variance of fewer batches as an estimate only. */
  private static final int FEW_BATCHES = 5;

  /** How the values are derived. */
  public enum Model {
    ANOVA("the analysis of variance"),
    NORMAL("a normal distribution"),
    WEIBULL("a Weibull distribution"),
    LOGNORMAL("a lognormal distribution"),
    NON_PARAMETRIC("the non-parametric method");

    private final String phrase;

    Model(String phrase) {
      this.phrase = phrase;
    }

    /** The word in a result table. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** For a sentence. */
    public String phrase() {
      return phrase;
    }
  }

  /**
   * The values by one model. One that is not above zero is no strength, and is NaN.
   *
   * @param significance the observed level of the Anderson-Darling test of a distribution; empty
   *     for under 4 results
   */
  public record Fit(Model model, double aBasis, double bBasis, OptionalDouble significance) {
    /** Takes out what is no strength. */
    public Fit {
      aBasis = aBasis > 0 ? aBasis : Double.NaN;
      bBasis = bBasis > 0 ? bBasis : Double.NaN;
    }

    /** Whether the test rejects the distribution at the 5 % level. */
    public boolean isRejected() {
      return significance.orElse(1) <= LEVEL;
    }
  }

  /** From three or more results above zero, batch by batch. */
  public static Basis of(List<double[]> batches) {
    double[] sorted = batches.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    int n = sorted.length;
    if (n < 3 || n > MOST_RESULTS || !(sorted[0] > 0) || !Double.isFinite(sorted[n - 1])) {
      throw new InvalidValueException(
          "Basis values need from 3 to {} results, all above zero.", MOST_RESULTS);
    }
    if (sorted[n - 1] <= sorted[0] * (1 + 1e-9)) {
      throw new InvalidValueException("The results are all the same, so they show no scatter.");
    }
    List<Message> notes = new ArrayList<>();
    List<Fit> fits = new ArrayList<>();
    byBatch(batches, n, notes).ifPresent(fits::add);
    Set<Double> outliers = new LinkedHashSet<>();
    batches.forEach(batch -> outliers.addAll(outliers(Arrays.stream(batch).sorted().toArray())));
    if (fits.isEmpty()) {
      outliers.addAll(outliers(sorted));
    }
    fits.addAll(
        List.of(
            NormalBasis.normal(sorted), WeibullBasis.fit(sorted), NormalBasis.lognormal(sorted)));
    if (fits.stream().allMatch(Fit::isRejected)) {
      notes.add(Message.of("None of the distributions fits, so the values assume none."));
      fits.add(
          new Fit(
              Model.NON_PARAMETRIC,
              NonParametricBasis.of(sorted, A_SHARE),
              NonParametricBasis.of(sorted, B_SHARE),
              OptionalDouble.empty()));
    }
    if (n < FEW) {
      notes.add(
          Message.of(
              "With only {} results, the values are low and the choice of distribution is weak.",
              n));
    }
    if (!outliers.isEmpty()) {
      notes.add(Message.of("Outliers are kept in. Take one out only if its test was at fault."));
    }
    if (fits.stream().anyMatch(fit -> Double.isNaN(fit.aBasis() + fit.bBasis()))) {
      notes.add(
          Message.of(
              "Where a value is left blank, the results are too few, too scattered or too coarsely rounded to give one."));
    }
    return new Basis(
        n,
        StatUtils.mean(sorted),
        Math.sqrt(StatUtils.variance(sorted)),
        List.copyOf(fits),
        List.copyOf(outliers),
        List.copyOf(notes));
  }

  /** The first fit that is not rejected, if it gives a B-basis. */
  public Optional<Fit> preferred() {
    return fits.stream()
        .filter(fit -> !fit.isRejected())
        .findFirst()
        .filter(fit -> !Double.isNaN(fit.bBasis()));
  }

  /** Whether the batches differ, so that no fit of the pooled results holds. */
  public boolean batchesDiffer() {
    return fits.getFirst().model() == Model.ANOVA;
  }

  /** The analysis of variance, if the batches differ. */
  private static Optional<Fit> byBatch(List<double[]> results, int n, List<Message> notes) {
    int count = results.size();
    if (count < 2 || count == n || n < 4) {
      notes.add(
          Message.of(
              count == n
                  ? "Each result is of another batch, so their scatter is that between batches."
                  : "The results are taken as one batch: a difference between batches is not allowed for."));
      return Optional.empty();
    }
    Batches batches = new Batches(results);
    boolean differ = batches.statistic() > batches.critical();
    notes.add(
        Message.of(
            differ
                ? "The {} batches differ: the k-sample Anderson-Darling statistic is {}, above {}."
                : "The {} batches are pooled: the k-sample Anderson-Darling statistic is {}, not above {}.",
            count,
            batches.statistic(),
            batches.critical()));
    if (!differ) {
      return Optional.empty();
    }
    if (count < FEW_BATCHES) {
      notes.add(
          Message.of(
              "With under {} batches that differ, the values are only estimates, and most often very low. Test more batches.",
              FEW_BATCHES));
    }
    if (batches.scatterDifferently(LEVEL)) {
      notes.add(
          Message.of(
              "The batches scatter differently (Levene's F is {}), which the analysis of variance does not allow for.",
              batches.levene()));
    }
    return Optional.of(
        new Fit(
            Model.ANOVA, batches.basis(A_SHARE), batches.basis(B_SHARE), OptionalDouble.empty()));
  }

  /** A² of sorted results, from the probability that the fit gives to each. */
  static double andersonDarling(double[] below) {
    int n = below.length;
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += (2 * i + 1) * (Math.log(below[i]) + Math.log1p(-below[n - 1 - i]));
    }
    return -n - sum / n;
  }

  private static List<Double> outliers(double[] sorted) {
    List<Double> found = new ArrayList<>();
    double[] rest = sorted;
    while (rest.length > 2) {
      int n = rest.length;
      double mean = StatUtils.mean(rest);
      boolean lowest = mean - rest[0] > rest[n - 1] - mean;
      double suspect = rest[lowest ? 0 : n - 1];
      double t = new TDistribution(n - 2).inverseCumulativeProbability(1 - LEVEL / (2 * n));
      double critical = (n - 1) / Math.sqrt(n) * t / Math.sqrt(n - 2 + t * t);
      if (Math.abs(suspect - mean) <= critical * Math.sqrt(StatUtils.variance(rest))) {
        break;
      }
      found.add(suspect);
      rest = lowest ? Arrays.copyOfRange(rest, 1, n) : Arrays.copyOf(rest, n - 1);
    }
    return found;
  }
}
