package org.lapwing.studies.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.run.WeighedCheck;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;

/** The methods of one case side by side, under their failure modes, and then their other values. */
public final class CheckTable {
  /** The checks that belong to no mode come last. */
  public static final Comparator<Optional<LimitState>> MODE_ORDER =
      Comparator.comparing(mode -> mode.map(Enum::ordinal).orElse(Integer.MAX_VALUE));

  /** The values that get a column where several methods give them. */
  public static final List<Quantity> COMPARED =
      List.of(Quantity.PEAK_SHEAR, Quantity.PEAK_PEEL, Quantity.G_TOTAL, Quantity.THRESHOLD_STRESS);

  /** As many as fit a terminal. */
  private static final int MOST_COMPARED = 2;

  private final CaseResult result;
  private final UnitSystem units;
  private final List<MethodResult> computed;
  private final List<Quantity> compared;
  private final Measure applied;

  /** The methods that have a row, which holds their compared values. */
  private final Set<InstalledMethod> shown = new HashSet<>();

  /** For one load case. */
  public CheckTable(CaseResult result, UnitSystem units) {
    this.result = result;
    this.units = units;
    computed = result.results().stream().filter(one -> one.status().isComputed()).toList();
    compared =
        COMPARED.stream().filter(quantity -> givers(quantity) > 1).limit(MOST_COMPARED).toList();
    applied = applied(result.subject().load());
  }

  /** Each method's first check in each mode. */
  public static Map<Optional<LimitState>, Map<InstalledMethod, WeighedCheck>> byMode(
      List<WeighedCheck> checks) {
    Map<Optional<LimitState>, Map<InstalledMethod, WeighedCheck>> modes = new TreeMap<>(MODE_ORDER);
    for (WeighedCheck one : checks) {
      modes
          .computeIfAbsent(one.mode(), key -> new LinkedHashMap<>())
          .putIfAbsent(one.found().method(), one);
    }
    return modes;
  }

  /** The heading of a mode's checks. */
  public static String label(Optional<LimitState> mode) {
    return Prose.capital(mode.map(LimitState::label).orElse("other checks"));
  }

  /** The load of which a failure load is a multiple: the force, or else the torque. */
  public static Measure applied(LoadCase load) {
    return load.force() == 0 && load.torque() != 0
        ? Dimension.TORQUE.of(Math.abs(load.torque()))
        : Dimension.FORCE.of(load.force());
  }

  /** NaN for a check that does not grow with the applied load. */
  public static Measure failureLoad(Check check, Measure applied) {
    boolean scales = applied.value() != 0 && !check.mode().isThermal();
    return applied.dimension().of(scales ? check.loadFactor() * applied.value() : Double.NaN);
  }

  /**
   * Each method has one row in a mode, for its weightiest check.
   *
   * @param inFull the methods whose other values are wanted
   */
  public void writeTo(Answer out, String title, Predicate<InstalledMethod> inFull) {
    List<String> head = new ArrayList<>(List.of("Mode and method", "Reserve\nfactor"));
    head.add(heading("Failure load", applied.dimension()));
    compared.forEach(quantity -> head.add(heading(quantity.label(), quantity.dimension())));
    head.add("Check");
    TableBuilder table = new TableBuilder(title, units, head);
    Map<Optional<LimitState>, Map<InstalledMethod, WeighedCheck>> modes =
        byMode(WeighedCheck.in(result));
    modes.forEach(
        (mode, ofMode) -> {
          table.row(Text.bold(label(mode)));
          ofMode.values().forEach(one -> table.row(row(one)));
        });
    if (!modes.isEmpty()) {
      out.add(table.build());
    }
    TableBuilder others = TableBuilder.of(19, 81);
    List<MethodResult> more =
        computed.stream()
            .filter(one -> inFull.test(one.method()) && !values(one).isEmpty())
            .toList();
    more.forEach(one -> others.row(one.method().id(), values(one)));
    if (!more.isEmpty()) {
      out.add(others.build());
    }
  }

  private String heading(String label, Dimension dimension) {
    return Words.label(label, dimension, units).replaceFirst(" ", "\n");
  }

  private long givers(Quantity quantity) {
    return computed.stream().filter(one -> one.outcome().value(quantity).isPresent()).count();
  }

  private Object[] row(WeighedCheck weighed) {
    Verdict.Governing found = weighed.found();
    Check check = found.check();
    WeighedCheck.Role role = weighed.role();
    boolean governs = role.governs();
    Ink ink = role.counts() ? Ink.TEXT : Ink.MUTED;
    List<Object> cells = new ArrayList<>();
    cells.add(new Text("  " + found.method().id(), ink, false));
    cells.add(
        new Text(
                Verdict.format(check.reserveFactor())
                    + (found.outsideValidity() ? Words.DOUBT : ""),
                role.counts() && !Verdict.suffices(check.reserveFactor()) ? Ink.ALERT : ink,
                governs)
            .showing(check.reserveFactor()));
    cells.add(failureLoad(check, applied));
    Outcome outcome = result.result(found.method().id()).orElseThrow().outcome();
    boolean first = shown.add(found.method());
    for (Quantity quantity : compared) {
      cells.add(first ? quantity.dimension().of(outcome.value(quantity).orElse(Double.NaN)) : "");
    }
    String part =
        role != WeighedCheck.Role.GOVERNS
            ? role.label()
            : result.verdict().decided().isPresent() ? "GOVERNS" : "lowest";
    cells.add(new Text(check.mode().label() + " (" + part + ")", ink, governs));
    return cells.toArray();
  }

  private String values(MethodResult one) {
    return one.outcome().values().entrySet().stream()
        .filter(
            entry -> !Quantity.FROM_CHECKS.contains(entry.getKey()) || isSecondLoad(entry.getKey()))
        .filter(entry -> !shown.contains(one.method()) || !compared.contains(entry.getKey()))
        .map(
            entry ->
                Words.inSentence(entry.getKey().label())
                    + " "
                    + entry.getKey().dimension().of(entry.getValue()).format(units))
        .collect(Collectors.joining(", "));
  }

  /** Beside a force, a torque has no column. */
  private boolean isSecondLoad(Quantity quantity) {
    return quantity.equals(Quantity.FAILURE_TORQUE) && applied.dimension() != Dimension.TORQUE;
  }
}
