package org.lapwing.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Setting;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.specimens.Specimens;

/** Methods whose answers are known by construction, and joints to run them on. */
public final class Fakes {
  private Fakes() {}

  /** A method that no bundle contributes. */
  public static InstalledMethod installed(String id, AnalysisMethod method, boolean slow) {
    return new InstalledMethod(
        id,
        id,
        "",
        slow,
        Optional.empty(),
        "",
        "0.0.0",
        method,
        method.quantities(),
        method.settings(),
        method.properties(),
        method.evidence());
  }

  /** Just these methods. */
  public static Methods methods(InstalledMethod... methods) {
    return new Methods(List.of(methods), List.of());
  }

  /** A method that declares G total, and does what the function does. */
  public static InstalledMethod method(
      String id, boolean slow, BiFunction<Case, Context, Outcome> body) {
    return installed(
        id,
        new AnalysisMethod() {
          @Override
          public Outcome analyse(Case subject, Context context) {
            return body.apply(subject, context);
          }

          @Override
          public List<Quantity> quantities() {
            return List.of(Quantity.G_TOTAL);
          }

          @Override
          public List<Setting> settings() {
            return List.of(new Setting.Choice("mesh", "", List.of("normal", "fine")));
          }
        },
        slow);
  }

  /** A method with this reserve factor, which does not apply where that is NaN. */
  public static InstalledMethod giving(String id, ToDoubleFunction<Case> reserveFactor) {
    return method(
        id, false, (subject, context) -> checked(subject, reserveFactor.applyAsDouble(subject)));
  }

  /** An outcome with this reserve factor, at a safety factor of 4. */
  public static Outcome checked(Case subject, double reserveFactor) {
    return Double.isNaN(reserveFactor)
        ? Outcome.notApplicable(Message.of("Not here."))
        : Outcome.builder(subject)
            .check(new Check(FailureMode.ADHESIVE_SHEAR, 4 * reserveFactor, 4, Message.of("")))
            .build();
  }

  public static Engine engine(InstalledMethod... methods) {
    return new Engine(methods(methods), 2);
  }

  /** A 40 mm × 25 mm lap with one load case for each load. */
  public static JointDesign lap(double... loads) {
    return new JointDesign(
        "id",
        Specimens.plain(JointType.SINGLE_LAP, 40, 25),
        Arrays.stream(loads)
            .mapToObj(load -> LoadCase.named(load + " N").with(Property.SHEAR_LOAD, load))
            .toList(),
        List.of(),
        Map.of());
  }

  /** The design of one case. */
  public static JointDesign design(Case subject, String... designMethods) {
    return new JointDesign(
        "id", subject.joint(), List.of(subject.load()), List.of(designMethods), Map.of());
  }

  /** The lap's one case, at 1000 N. */
  public static Case pulled() {
    return lap(1000).cases().getFirst();
  }

  public static Trial trial(Case subject) {
    return new Trial(design(subject), subject);
  }

  public static double value(Case subject, Property property) {
    return subject.value(property).orElseThrow();
  }

  public static String text(List<Message> messages) {
    return messages.stream().map(Message::toString).collect(Collectors.joining(" "));
  }
}
