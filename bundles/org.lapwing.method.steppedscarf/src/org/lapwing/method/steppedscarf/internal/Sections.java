package org.lapwing.method.steppedscarf.internal;

import static org.lapwing.core.units.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lapwing.core.internal.design.PlaceWords;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.units.Message;
import org.lapwing.mechanics.internal.section.Place;
import org.lapwing.mechanics.internal.section.Stack;

/** The sections of the adherends along a bond that may be the weakest. */
final class Sections {
  private final Profile profile;
  private final boolean scarfedSheets;
  private final Map<Integer, Place> places = new HashMap<>();

  Sections(Joint joint, Profile profile) {
    this.profile = profile;
    scarfedSheets = profile.isScarf() && isSheet(joint.adherend1()) && isSheet(joint.adherend2());
  }

  /**
   * The loads of a state, times a factor: on adherend 1 and then 2, for each piece in turn. Of a
   * scarfed sheet's many slices, only those with the highest and the lowest stress count.
   */
  List<Place.Demand> under(SteppedBond.State state, double factor) {
    List<Place.Demand> demands = new ArrayList<>();
    if (scarfedSheets) {
      addExtremes(demands, 1, state, factor);
      addExtremes(demands, 2, state, factor);
      return demands;
    }
    for (int piece = 0; piece < profile.pieces(); piece++) {
      demands.add(demand(1, piece, state, factor));
      demands.add(demand(2, piece, state, factor));
    }
    return demands;
  }

  private void addExtremes(
      List<Place.Demand> demands, int adherend, SteppedBond.State state, double factor) {
    int mostPulled = 0;
    int mostPushed = 0;
    double highest = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    for (int piece = 0; piece < profile.pieces(); piece++) {
      double stress = state.highestForce(adherend, piece) / stack(adherend, piece).thickness();
      if (stress > highest) {
        highest = stress;
        mostPulled = piece;
      }
      if (stress < lowest) {
        lowest = stress;
        mostPushed = piece;
      }
    }
    demands.add(demand(adherend, mostPulled, state, factor));
    demands.add(demand(adherend, mostPushed, state, factor));
  }

  private Place.Demand demand(int adherend, int piece, SteppedBond.State state, double factor) {
    return places
        .computeIfAbsent(
            2 * piece + adherend,
            key -> new Place(adherend, where(piece), stack(adherend, piece), false))
        .under(factor * state.highestForce(adherend, piece), 0);
  }

  private Stack stack(int adherend, int piece) {
    return (adherend == 1 ? profile.first() : profile.second()).get(piece);
  }

  private Message where(int piece) {
    return profile.isScarf()
        ? Message.of(
            PlaceWords.ON_SCARF, LENGTH.of(profile.xs()[piece] + profile.length(piece) / 2))
        : Message.of(PlaceWords.ON_STEP, piece + 1);
  }

  private static boolean isSheet(Adherend adherend) {
    return !adherend.isLaminate() && !adherend.material().isPly();
  }
}
