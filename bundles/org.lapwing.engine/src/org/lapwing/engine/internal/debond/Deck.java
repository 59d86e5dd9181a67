package org.lapwing.engine.internal.debond;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.DeckSource;
import org.lapwing.core.method.NotApplicableException;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;

/** A case's finite-element model, as an input deck for CalculiX or Abaqus. */
public record Deck(InstalledMethod method, String text) {

  /**
   * The deck of the first chosen method that has a model of the case. A model with a debond comes
   * first if the joint states a debond, is a debond specimen, or is under cyclic load.
   */
  public static Deck of(Engine engine, Trial trial, RunOptions options) {
    Case subject = trial.subject();
    if (!subject.conflicts().isEmpty()) {
      throw new InvalidValueException(subject.conflicts().getFirst().message());
    }
    boolean cracked =
        subject.load().cyclic()
            || subject.joint().type() == JointType.CRACKED_LAP_SHEAR
            || subject.joint().geometry().get(Property.DEBOND).isPresent();
    List<InstalledMethod> methods =
        engine.methods().all().stream()
            .filter(
                method -> options.methods().isEmpty() || options.methods().contains(method.id()))
            .sorted(Comparator.comparing(method -> method.gives(Quantity.G_TOTAL) != cracked))
            .toList();
    StringJoiner reasons =
        new StringJoiner(" ").setEmptyValue("None of the chosen methods writes a deck.");
    for (InstalledMethod method : methods) {
      if (method.implementation() instanceof DeckSource source) {
        StringBuilder text = new StringBuilder();
        Context context = Context.DEFAULT.with(options.settingsOf(method, trial.design()));
        try {
          source.writeDeck(subject.asAnalysed(), context, text);
          return new Deck(method, text.toString());
        } catch (NotApplicableException e) {
          reasons.add(method.id() + ": " + e.getMessage());
        } catch (IOException | RuntimeException | LinkageError e) {
          throw new InvalidValueException(
              "{} could not write the deck: {}", method.id(), e.toString());
        }
      }
    }
    throw new InvalidValueException(
        "There is no deck for the joint \"{}\". {}", subject.joint().name(), reasons.toString());
  }
}
