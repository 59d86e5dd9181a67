package org.lapwing.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.Breakage;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Moisture;
import org.lapwing.engine.internal.calibration.AdhesiveFit;
import org.lapwing.engine.internal.calibration.FittedValue;
import org.lapwing.engine.internal.calibration.TestGroup;
import org.lapwing.engine.internal.calibration.TestedCase;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.joints.JointTable;
import org.lapwing.tables.internal.table.TableException;

/**
 * Calibrates each adhesive that has three or more measured joints, and predicts each from the rest.
 */
final class LeftOutJoints {
  private static final int FEWEST = 3;
  private static final double CLOSE = 0.15;

  /**
   * In N/mm, that of Araldite 2015. The end at which a plate on steel fails is pressed, not peeled.
   */
  private static final double ASSUMED_G_IC = 0.43;

  private LeftOutJoints() {}

  /** The rows of the table, a cell each, with the totals last. */
  static List<String[]> rows() throws TableException {
    Engine engine = new Engine(Methods.installed());
    List<JointDesign> designs = JointTable.read(Source.of(MeasuredJoint.TABLE)).value().designs();
    Map<Adhesive, List<JointDesign>> byAdhesive =
        designs.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.joint().adhesive(), LinkedHashMap::new, Collectors.toList()));
    List<String[]> rows = new ArrayList<>();
    TreeMap<String, List<Double>> totals = new TreeMap<>();
    for (List<JointDesign> joints : byAdhesive.values()) {
      if (joints.size() >= FEWEST) {
        boolean plates = joints.getFirst().joint().type() == JointType.DOUBLE_LAP;
        AdhesiveFit fit = fit(engine, joints, plates);
        List<Double> ratios =
            fit.cases().stream()
                .map(
                    one ->
                        one.leftOut().orElse(Double.NaN)
                            / one.fitted().tested().specimens().getFirst().load())
                .toList();
        rows.add(
            new String[] {
              joints.getFirst().joint().name() + " to " + joints.getLast().joint().name(),
              fit.values().stream().map(LeftOutJoints::value).collect(Collectors.joining("; ")),
              ratios.stream()
                  .map(ratio -> ratio.isNaN() ? "none" : String.format(Locale.ROOT, "%.2f", ratio))
                  .collect(Collectors.joining(" ")),
              close(ratios, joints.size())
            });
        for (String kind : List.of("All", plates ? "Plates on steel" : "Single laps")) {
          totals.computeIfAbsent(kind, any -> new ArrayList<>()).addAll(ratios);
        }
      }
    }
    totals
        .reversed()
        .forEach(
            (kind, ratios) ->
                rows.add(
                    new String[] {
                      "**" + kind + "**", "", "", "**" + close(ratios, ratios.size()) + "**"
                    }));
    return rows;
  }

  private static AdhesiveFit fit(Engine engine, List<JointDesign> joints, boolean plates) {
    double bondline =
        joints.stream()
            .mapToDouble(one -> one.joint().value(Property.BONDLINE).orElseThrow())
            .sorted()
            .toArray()[joints.size() / 2];
    Adhesive given = joints.getFirst().joint().adhesive().with(Property.TESTED_BONDLINE, bondline);
    Adhesive adhesive =
        plates && given.measurements(Property.G_IC).isEmpty()
            ? given.with(Measurement.of(Property.G_IC, ASSUMED_G_IC, 23, Moisture.DRY))
            : given;
    List<TestedCase> cases = new ArrayList<>();
    for (JointDesign design : joints) {
      Specimen specimen =
          new Specimen(
              design.loadCases().getFirst().shear(), LoadCase.named(""), "", Breakage.NOT_STATED);
      cases.add(new TestedCase(design.with(design.joint().with(adhesive)), List.of(specimen)));
    }
    return AdhesiveFit.of(
            new Runner(engine, RunOptions.ALL.withMethods(List.of("cohesive")), Progress.NONE),
            new TestGroup(cases),
            plates ? List.of(Property.G_IIC) : List.of(Property.G_IC, Property.G_IIC),
            why -> {
              throw new IllegalStateException(why.toString());
            })
        .orElseThrow();
  }

  private static String value(FittedValue value) {
    return value.property().label()
        + (value instanceof FittedValue.Determined found
            ? String.format(
                Locale.ROOT,
                " %.0f (%.0f to %.0f)",
                1000 * found.value(),
                1000 * found.low(),
                1000 * found.high())
            : " not determined");
  }

  /** A joint with no prediction counts as a miss. */
  private static String close(List<Double> ratios, int of) {
    return ratios.stream().filter(ratio -> Math.abs(ratio - 1) <= CLOSE).count() + " of " + of;
  }
}
