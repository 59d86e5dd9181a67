package org.lapwing.method.debondfe.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.lapwing.core.criteria.DebondCriterion;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.DeckSource;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Evidence.Fidelity;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Setting;
import org.lapwing.core.units.Dimension;
import org.lapwing.jointmesh.internal.Fields;
import org.lapwing.jointmesh.internal.FlatJoint;
import org.lapwing.jointmesh.internal.JointModel;
import org.lapwing.jointmesh.internal.MeshSetting;
import org.lapwing.jointmesh.internal.NoEquilibrium;
import org.lapwing.jointmesh.internal.Reach;
import org.lapwing.jointmesh.internal.grid.Debond;
import org.lapwing.jointmesh.internal.grid.Density;
import org.lapwing.jointmesh.internal.outline.Outline;

/** The method of Johnson and Mall, NASA TM 85694: G at an assumed flaw, against the threshold. */
public final class DebondFe implements DeckSource {
  static final Quantity G_3 = new Quantity("g-3", "G III", Dimension.ENERGY_RELEASE);

  private final SolvedJoints solvedJoints = new SolvedJoints();

  @Override
  public List<Quantity> quantities() {
    List<Quantity> quantities = new ArrayList<>(DebondCriterion.QUANTITIES);
    quantities.addAll(List.of(Fields.GRIP_DISPLACEMENT, Fields.ELEMENTS));
    quantities.addAll(List.of(OtherFlaws.INITIATION_LOAD, OtherFlaws.INITIATION_STRESS, G_3));
    return quantities;
  }

  @Override
  public List<Setting> settings() {
    return List.of(MeshSetting.MESH, Flaws.POSITION, Flaws.ORIGIN);
  }

  @Override
  public List<Evidence> evidence() {
    return List.of(
        new Evidence(FailureMode.DEBOND_GROWTH, LimitState.DEBOND_GROWTH, Fidelity.FULL),
        new Evidence(FailureMode.FRACTURE, LimitState.BOND_STRENGTH, Fidelity.ELASTIC));
  }

  @Override
  public Outcome analyse(Case subject, Context context) {
    Outline outline = FlatJoint.outline(subject);
    try {
      return analyse(subject, outline, solvedJoints.of(subject, outline, context), context);
    } catch (NoEquilibrium e) {
      return Outcome.failed(e.reason());
    }
  }

  @Override
  public void writeDeck(Case subject, Context context, Appendable out) throws IOException {
    Outline outline = FlatJoint.outline(subject);
    JointModel joint;
    try {
      joint = solvedJoints.of(subject, outline, context).under(subject, context).worst().joint();
    } catch (NoEquilibrium e) {
      // A model that has no solution here is the one that a checker most wants to try elsewhere.
      Debond flaw = Flaws.of(subject, outline, context).getFirst();
      Density density = SolvedJoint.density(outline, flaw, context);
      joint = new JointModel(subject, outline, Optional.of(flaw), density, context::checkCancelled);
    }
    out.append(joint.deck());
  }

  private static Outcome analyse(
      Case subject, Outline outline, SolvedJoint solved, Context context) {
    OutcomeBuilder out = Outcome.builder(subject);
    Reach reach = new Reach();
    Ends ends = solved.under(subject, context);
    applyCriteria(out, context, solved, ends, reach);
    DebondedJoint worst = ends.worst();
    if (subject.load().crossLoad() != 0) {
      double sliding = worst.total() - worst.release(1).opening().orElseThrow();
      out.value(G_3, worst.tearing()).value(Quantity.G_2, Math.max(0, sliding - worst.tearing()));
      out.info("G III, from the cross load, counts with G II against G IIc.");
    }
    out.value(Fields.GRIP_DISPLACEMENT, worst.joint().gripDisplacement(worst.applied()));
    out.value(Fields.ELEMENTS, worst.joint().model().mesh().elements().size());
    if (ends.all().size() > 1) {
      Flaws.noteWorst(out, worst.debond());
    }
    FlatJoint.qualify(out, outline);
    MeshSetting.qualify(out, context);
    Doubts.add(out, worst);
    out.build().checks().stream()
        .filter(check -> check.mode().equals(FailureMode.FRACTURE))
        .mapToDouble(check -> check.loadFactor() / DebondCriterion.fractureShare(subject))
        .filter(factor -> factor > 0 && reach.takesIn(factor))
        .forEach(factor -> Doubts.checkYield(out, outline, factor));
    if (context.wantsChecks()) {
      OtherFlaws others = new OtherFlaws(out, context, solved, worst);
      others.addInitiation();
      others.checkShorterFlaws();
      others.checkLoadedFace();
    }
    if (context.wantsCurves()) {
      out.curve(ReleaseCurve.of(subject, context, worst));
      out.field(worst.field());
    }
    return reach.bound(out.build(), subject);
  }

  private static void applyCriteria(
      OutcomeBuilder out, Context context, SolvedJoint solved, Ends ends, Reach reach) {
    Case subject = out.subject();
    double ratio = solved.ratioTo(subject);
    NavigableMap<Double, Double> totals = new TreeMap<>(Map.of(1.0, ends.worst().total()));
    DebondCriterion.applyToEnds(
        out,
        context,
        factor -> ends.releases(factor, reach),
        limit -> {
          LimitLoad found = solved.at(limit, context);
          reach.include(found.reach(), ratio);
          if (found.factor().isEmpty()) {
            return OptionalDouble.empty();
          }
          double factor = ratio * found.factor().getAsDouble();
          totals.putIfAbsent(reach.within(factor), found.total());
          return OptionalDouble.of(factor);
        },
        false);
    FlatJoint.checkStrainOfEach(
        out, factor -> Doubts.shearStrain(subject, estimate(totals, reach.within(factor))));
  }

  /** G at a multiple of the load, from the next one at which it is known. */
  private static double estimate(NavigableMap<Double, Double> totals, double factor) {
    Map.Entry<Double, Double> known =
        Optional.ofNullable(totals.ceilingEntry(factor)).orElse(totals.lastEntry());
    double loadRatio = factor / known.getKey();
    return known.getValue() * loadRatio * loadRatio;
  }
}
