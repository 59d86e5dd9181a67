package org.lapwing.model.internal.snapshot;

import java.util.stream.Stream;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.joint.Spectrum;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectPackage;

/** A load case's spectrum in the model, where each block is the text "high low count". */
public final class Spectra {
  private static final double SAME = 1e-6;

  private Spectra() {}

  /** Gives a load case a spectrum, and the stress ratio of its largest cycle. */
  public static void put(Loading loading, Spectrum spectrum, String source) {
    loading.setCyclic(true);
    ValueAccess.put(loading, Property.STRESS_RATIO, spectrum.lowest().orElseThrow(), source);
    loading.getBlocks().clear();
    loading
        .getBlocks()
        .addAll(
            spectrum.blocks().stream()
                .map(block -> block.high() + " " + block.low() + " " + block.count())
                .toList());
  }

  /** Takes a spectrum off, with its repeats, which would otherwise count single cycles. */
  public static void remove(Loading loading) {
    loading.getBlocks().clear();
    ValueAccess.remove(loading, Property.REPEATS);
  }

  /** The spectrum of a load case, which must be cyclic and hold all of it in its own cycle. */
  static Spectrum read(Loading loading, Problems problems) {
    if (loading.getBlocks().isEmpty()) {
      return Spectrum.NONE;
    }
    try {
      Spectrum spectrum = new Spectrum(loading.getBlocks().stream().map(Spectra::block).toList());
      double lowest = spectrum.lowest().orElseThrow();
      if (!loading.isCyclic()
          || ValueAccess.number(loading, Property.STRESS_RATIO).orElse(1) > lowest + SAME) {
        throw new InvalidValueException(
            "This load case has a spectrum, so it must be cyclic, with a stress ratio of {} or less. Set that, or remove the spectrum.",
            Double.toString(lowest));
      }
      return spectrum;
    } catch (InvalidValueException e) {
      problems.error(
          loading, ProjectPackage.Literals.LOADING__BLOCKS, "{}", String.valueOf(e.getMessage()));
      return Spectrum.NONE;
    }
  }

  private static Spectrum.Block block(String text) {
    double[] numbers;
    try {
      numbers = Stream.of(text.strip().split(" +")).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      numbers = new double[0];
    }
    if (numbers.length != 3) {
      throw new InvalidValueException(
          "A block is three numbers, its high end, low end and count, not {}.", Names.quote(text));
    }
    return new Spectrum.Block(numbers[0], numbers[1], numbers[2]);
  }
}
