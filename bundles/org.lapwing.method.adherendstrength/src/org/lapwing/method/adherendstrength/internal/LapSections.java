package org.lapwing.method.adherendstrength.internal;

import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.FREE_LENGTH;
import static org.lapwing.core.input.Property.TEMPERATURE_CHANGE;
import static org.lapwing.core.joint.JointType.CRACKED_LAP_SHEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.internal.design.PlaceWords;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.method.Needs;
import org.lapwing.core.units.Message;
import org.lapwing.mechanics.internal.overlap.BondedBeams;
import org.lapwing.mechanics.internal.overlap.CrossSection;
import org.lapwing.mechanics.internal.overlap.JointBeams;
import org.lapwing.mechanics.internal.overlap.LoadPath;
import org.lapwing.mechanics.internal.overlap.Loading;
import org.lapwing.mechanics.internal.section.Beam;
import org.lapwing.mechanics.internal.section.Place;

/** The sections of a lap, strap or doubler that can govern, with their forces and moments. */
final class LapSections {
  private static final Message AT_END = Message.of(PlaceWords.AT_END);
  private static final Message AT_GRIP = Message.of(PlaceWords.AT_GRIP);
  private static final Message IN_GAP = Message.of(PlaceWords.IN_GAP);
  private static final Message IN_MIDDLE = Message.of(PlaceWords.IN_MIDDLE);
  private static final Message INSIDE = Message.of(PlaceWords.INSIDE);

  /** A place at x, where the adherend carries the load alone or shares it. */
  private record Station(Place place, double x, CrossSection section, boolean shared) {}

  private final JointBeams joint;
  private final CrossLoads cross;
  private final Optional<BondedBeams> bonded;

  /** In K: the change under which a rigid bond would load the adherends as the real one does. */
  private final double change;

  private final DoubleFunction<Loading> loadings;
  private final List<Station> stations = new ArrayList<>();

  LapSections(JointBeams joint, CrossLoads cross) {
    this.joint = joint;
    this.cross = cross;
    Case subject = joint.subject();
    boolean bypass = subject.joint().type().layout() == JointType.Layout.BYPASS;
    bonded =
        subject.value(ADHESIVE_E).isPresent()
                && subject.value(ADHESIVE_G).isPresent()
                && !bypass
                && (Interlaminar.concerns(subject.joint()) || joint.isSymmetric())
            ? Optional.of(new BondedBeams(joint))
            : Optional.empty();
    change = subject.load().temperatureChange() * transfer();
    loadings = loadings();
    double overlap = joint.overlap();
    boolean bent = !joint.isSymmetric() || cross.exist();
    boolean gripped = subject.value(FREE_LENGTH).isPresent() && bent;
    add(1, 0, AT_END, false);
    if (gripped) {
      add(1, -joint.lengthBefore(), AT_GRIP, false);
    }
    if (bypass) {
      add(1, overlap, joint.isDoubler() ? IN_MIDDLE : AT_GRIP, true);
      add(2, overlap, joint.isDoubler() ? IN_MIDDLE : AT_GRIP, true);
    } else {
      add(2, overlap, AT_END, false);
      if (joint.isStrap() ? bent : gripped) {
        add(2, overlap + joint.lengthAfter(), joint.isStrap() ? IN_GAP : AT_GRIP, false);
      }
    }
    if (ThermalMismatch.strain(subject).orElse(1) != 0 || bypass) {
      add(1, overlap / 2, INSIDE, true);
      add(2, overlap / 2, INSIDE, true);
    }
  }

  /** The joint with its elastic adhesive, where that is known and a laminate or a pair needs it. */
  Optional<BondedBeams> bonded() {
    return bonded;
  }

  /** At a multiple of the case's load. */
  List<Place.Demand> at(double factor) {
    Loading loading = loadings.apply(factor * joint.load());
    List<Place.Demand> demands = new ArrayList<>();
    for (Station station : stations) {
      if (joint.isDoubler() && station.shared) {
        Place.Across across = cross.underDoubler(station.place.adherend(), station.section, factor);
        demands.add(demand(station, loading).with(across));
        continue;
      }
      double beyond = Math.max(0, Math.max(-station.x, station.x - joint.overlap()));
      demands.addAll(
          cross.addTo(
              at -> demand(station, at == factor ? loading : loadings.apply(at * joint.load())),
              beyond,
              factor));
    }
    return demands;
  }

  /** On adherend 1 where the overlap begins, at a multiple of the case's load. */
  Place.Demand atStart(double factor) {
    return demand(stations.getFirst(), loadings.apply(factor * joint.load()));
  }

  /** A layup that curls by itself bends the joint however soft the bond is. */
  private double transfer() {
    Case subject = joint.subject();
    if (subject.load().temperatureChange() == 0
        || ThermalMismatch.curls(subject.joint().adherend1())
        || ThermalMismatch.curls(subject.joint().adherend2())) {
      return 1;
    }
    CrossSection section = joint.wholeSection();
    Beam first = section.first();
    Beam second = section.second();
    double lever = section.lever1() + section.lever2();
    // The lap of a cracked lap shear is clamped at one end, as if it were twice as long.
    double reach = subject.joint().type() == CRACKED_LAP_SHEAR ? 4 : 1;
    return ThermalTransfer.share(
        subject,
        reach
            * (1 / first.axial()
                + 1 / second.axial()
                + lever * lever / (first.bending() + second.bending())));
  }

  /**
   * A one-sided joint bends whatever its adhesive. In a double one, only the adhesive's give bends
   * the outer parts.
   */
  private DoubleFunction<Loading> loadings() {
    Case subject = joint.subject();
    if (!joint.isSymmetric()) {
      Case eased = subject.with(TEMPERATURE_CHANGE, change);
      return LoadPath.rigid(change == 0 ? joint : JointBeams.of(eased, Needs.of(eased)))::under;
    }
    if (bonded.isPresent()) {
      return bonded.get()::loading;
    }
    double lever = joint.section(joint.overlap()).lever2();
    return load -> new Loading.Linear(load, change, load * lever, 0);
  }

  private void add(int number, double x, Message where, boolean shared) {
    boolean bends = number == 2 || !joint.isSymmetric();
    stations.add(
        new Station(
            new Place(number, where, joint.stack(number, x), bends), x, joint.section(x), shared));
  }

  private Place.Demand demand(Station station, Loading loading) {
    double p = loading.load();
    double m = loading.moment(station.x);
    boolean second = station.place.adherend() == 2;
    double n = second ? p : 0;
    double phi = second ? m : 0;
    if (station.shared) {
      n = station.section.force().at(p, m, change);
      phi = station.section.moment().at(p, m, change);
    }
    if (second) {
      return station.place.under(n, phi - station.section.lever2() * n);
    }
    return joint.isSymmetric()
        ? station.place.under(2 * (p - n), 0)
        : station.place.under(p - n, phi - m - station.section.lever1() * (p - n));
  }
}
