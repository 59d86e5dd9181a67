package org.lapwing.studies.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.BondFatigue;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.Distribution;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.ProjectReader;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.cells.Source;

/** A quick request for each study, which lets it propose its edit. A new study adds its line. */
public final class SampleRequests {
  private static final Engine ENGINE = new Engine(Methods.installed(), 1);

  private SampleRequests() {}

  /** The request for the study with this id, on the examples. */
  public static Request of(String id) throws IOException {
    boolean debond = List.of("threshold", "growth", "spectrum", "fit-growth").contains(id);
    Project project =
        ProjectFile.open(
                Path.of(
                    System.getProperty("lapwing.root"),
                    "examples",
                    debond
                        ? "nasa-specimens.lapwing"
                        : id.equals("calibrate") ? "calibration.lapwing" : "bracket.lapwing"))
            .project();
    List<JointDesign> designs =
        Snapshots.ofAll(project).stream().flatMap(joint -> joint.design().stream()).toList();
    JointDesign design =
        designs.stream()
            .filter(one -> !debond || one.joint().name().equals("FM-300 90 deg"))
            .map(one -> id.equals("life") ? fatigued(one) : one)
            .findFirst()
            .orElseThrow();
    Study study = Studies.withId(id);
    ParameterValues values = ParameterValues.NONE;
    for (Parameter<?> parameter : study.description().parameters()) {
      values =
          switch (parameter) {
            case Parameter.Ranges ranges ->
                values.with(
                    ranges, List.of(new Axis(Input.of(Property.OVERLAP), 10, 60, 4, false)));
            case Parameter.Spreads spreads ->
                values.with(
                    spreads,
                    List.of(
                        new Distribution(
                            Input.of(Property.SHEAR_LOAD), Distribution.Shape.NORMAL, 0.1)));
            case Parameter.Whole whole -> values.with(whole, List.of(50L));
            case Parameter.Amount amount -> values.with(amount, List.of(amount(amount.property())));
            case Parameter.Choice<?> choice -> first(choice, values);
            case Parameter.AdhesiveName name ->
                values.with(name, List.of(design.joint().adhesive().name()));
            case Parameter.Data data -> values.with(data, List.of(Source.pasted(data(id))));
            case Parameter.Result result -> values;
            case Parameter.Flag flag -> values;
          };
    }
    return new Request(
        ENGINE,
        UnitSystem.SI,
        ProjectReader.of(project, Library::builtIn),
        study.description().scope() == Study.Scope.TESTS ? designs : List.of(design),
        debond ? RunOptions.ALL.withMethods(List.of("debond-beam")) : RunOptions.ALL.withoutSlow(),
        values,
        Request.Purpose.READING,
        Progress.NONE);
  }

  private static double amount(Property property) {
    return Map.of(Property.STRESS_RATIO, 0.1, Property.SHEAR_LOAD, 6900.0)
        .getOrDefault(property, 23.0);
  }

  /** The joint under a million cycles, with an S-N curve. */
  private static JointDesign fatigued(JointDesign design) {
    LoadCase load = design.loadCases().getFirst().withCyclic(true).with(Property.REPEATS, 1e6);
    Adhesive adhesive = design.joint().adhesive();
    double[] curve = {0.4, 10, 0.6, 1e7};
    for (int i = 0; i < curve.length; i++) {
      adhesive =
          adhesive.with(
              new Measurement(
                  BondFatigue.PROPERTIES.get(i),
                  curve[i],
                  load.temperature(),
                  load.moisture(),
                  "",
                  "",
                  OptionalDouble.of(0.1),
                  ""));
    }
    return design.with(design.joint().with(adhesive)).withLoadCases(List.of(load));
  }

  private static String data(String id) {
    if (id.equals("fit-sn")) {
      return "stress [MPa],cycles,run-out\n14,9e3,\n14,2e4,\n12,6e4,\n12,15e4,\n10,4e5,\n10,13e5,\n8,2e6,yes";
    }
    if (List.of("cycles", "spectrum").contains(id)) {
      return "shear load [kN]\n-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n";
    }
    return id.equals("basis")
        ? "lap shear strength [MPa]\n20\n21\n22\n23\n24\n"
        : "G [J/m2]\tda/dN [mm/cycle]\n50\t1e-6\n100\t1.9e-5\n150\t7e-5\n200\t2.56e-4\n";
  }

  private static <T> ParameterValues first(Parameter.Choice<T> choice, ParameterValues values) {
    return values.with(choice, choice.choices().subList(0, 1));
  }
}
