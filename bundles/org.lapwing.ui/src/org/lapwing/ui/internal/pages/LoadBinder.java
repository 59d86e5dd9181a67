package org.lapwing.ui.internal.pages;

import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EAttribute;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Range;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.BondFatigue;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.SafetyClass;
import org.lapwing.core.units.Message;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.session.EditHistory;

/** One joint's loads and conditions as bindings, for its form and for the table of a load case. */
public record LoadBinder(Binder binder) {
  /** A load or a factor, with its default in grey. */
  public Binding number(Loading loading, PropertyKey property) {
    LoadCase load = JointFields.outline(loading);
    boolean running = property instanceof Property force && load.running(force).isPresent();
    Binding plain =
        binder
            .value(loading, property)
            .withPlaceholder(running ? "running" : binder.text(property, load.value(property)));
    return property == Property.FATIGUE_FACTOR && loading.isCyclic()
        ? snCurve(loading).map(curve -> byCurve(plain, curve, load)).orElse(plain)
        : plain;
  }

  /** From the snapshot, since an outline has no spectrum. */
  private Optional<BondFatigue> snCurve(Loading loading) {
    JointEntry joint = (JointEntry) loading.eContainer();
    int at = joint.getLoadings().indexOf(loading);
    Optional<JointDesign> design = binder.project().snapshots().of(joint).design();
    return design.flatMap(valid -> BondFatigue.of(valid.cases().get(at)));
  }

  private Binding byCurve(Binding plain, BondFatigue curve, LoadCase load) {
    String hint =
        "The bond has {}, with the adhesive's S-N curve. A value here caps that. Plies have {}";
    return plain
        .withPlaceholder(Words.number(curve.share()))
        .withHint(Message.of(hint, curve.share(), load.strengthShare()).toString());
  }

  /** Takes these loads off their joint. */
  void remove(Loading loading) {
    JointEntry joint = (JointEntry) loading.eContainer();
    EditHistory history = binder.project().history();
    history.edit("Remove loads", joint, () -> joint.getLoadings().remove(loading));
  }

  /** Dry or wet. */
  public Binding moisture(Loading loading) {
    return binder
        .moisture(loading, Literals.LOADING__MOISTURE)
        .withHint("Wet for outdoor or humid service");
  }

  /** Whether the load repeats. */
  public Binding cyclic(Loading loading) {
    return binder
        .flag(loading, Literals.LOADING__CYCLIC, "Cyclic")
        .withHint("The loads are then the cycle's maximum");
  }

  /** Whether the load lasts. */
  public Binding sustained(Loading loading) {
    return binder
        .flag(loading, Literals.LOADING__SUSTAINED, "Sustained")
        .withHint("The loads last, as a weight does, and the bond is checked for creep");
  }

  /** The class that the safety factor is checked against, if the user states one. */
  public Binding safetyClass(Loading loading) {
    EAttribute feature = Literals.LOADING__SAFETY_CLASS;
    ChoiceList list =
        new ChoiceList()
            .add("not stated", !loading.isSetSafetyClass(), () -> binder.unset(loading, feature));
    StringJoiner hint = new StringJoiner("; ");
    for (SafetyClass one : SafetyClass.values()) {
      boolean chosen = loading.isSetSafetyClass() && loading.getSafetyClass() == one;
      list.add(one.id(), chosen, () -> binder.set(loading, feature, one));
      Range factors = one.factors();
      hint.add(Message.of("{}: {} to {}", one.id(), factors.low(), factors.high()).toString());
    }
    return list.binding(loading, feature, "Safety class").withHint(hint.toString());
  }
}
