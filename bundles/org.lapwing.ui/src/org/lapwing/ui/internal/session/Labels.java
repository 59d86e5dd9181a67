package org.lapwing.ui.internal.session;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.PluginProperty;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.ui.internal.look.Icon;

/** Names as the workbench shows them. */
public final class Labels {
  /** A table gives adhesives with no name. So many joints are searched for one that uses each. */
  private static final int MOST_SEARCHED = 100;

  private Labels() {}

  /** An entry's name, or what stands in for none. */
  public static String nameOf(Entry entry) {
    if (!entry.getName().isBlank()) {
      return entry.getName();
    }
    List<JointEntry> joints =
        entry.eContainer() instanceof Project project ? project.getJoints() : List.of();
    return joints.stream()
        .limit(MOST_SEARCHED)
        .filter(joint -> joint.getAdhesive() == entry)
        .findFirst()
        .map(joint -> "(as in " + nameOf(joint) + ")")
        .orElseGet(() -> "(unnamed " + Entries.kindOf(entry) + ")");
  }

  /** A property as the label of its field. */
  public static String labelOf(PropertyKey key) {
    return switch (key) {
      case Property own -> labelOfOwn(own);
      case PluginProperty added -> added.name();
    };
  }

  private static String labelOfOwn(Property property) {
    return switch (property) {
      case NU, ADHESIVE_NU -> "Poisson's ratio ν";
      case NU23 -> "Poisson's ratio ν23";
      case E, ADHESIVE_E -> "Modulus E";
      case E2 -> "Modulus E2";
      case G12 -> "Shear modulus G12";
      case ADHESIVE_G -> "Shear modulus G";
      case CTE, ADHESIVE_CTE -> "Expansion CTE";
      case CTE2 -> "Expansion CTE2";
      case STRESS_FREE_TEMPERATURE -> "Stress-free at";
      case ADHEREND_SAFETY_FACTOR -> "Adherend factor";
      case XT, XC, YT, YC, S12 -> "Strength " + property.label();
      default -> Prose.capital(property.label());
    };
  }

  /** The icon of an entry's kind. */
  public static Icon iconOf(Entry entry) {
    return switch (entry) {
      case JointEntry joint -> Icon.JOINT;
      case AdhesiveEntry adhesive -> Icon.ADHESIVE;
      case MaterialEntry material -> material.isPly() ? Icon.LAMINATE : Icon.MATERIAL;
      case LaminateEntry laminate -> Icon.LAMINATE;
      case LoadCaseEntry loadCase -> Icon.LOAD_CASE;
      default -> Icon.CHART;
    };
  }

  /** A viewer of a list of entries, each with its icon. */
  public static TableViewer listOfEntries(
      Composite parent, int style, Function<Entry, String> name) {
    TableViewer list = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | style);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(
        LabelProvider.createTextImageProvider(
            entry -> name.apply((Entry) entry), entry -> iconOf((Entry) entry).image()));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(list.getControl());
    return list;
  }

  /**
   * A menu's item with this very text. JFace takes & for a mnemonic, and @ for the start of a key.
   */
  public static IContributionItem menuItem(String text, Runnable action) {
    return new ActionContributionItem(
        new Action(text.replace("&", "&&") + (text.contains("@") ? "@" : "")) {
          @Override
          public void run() {
            action.run();
          }
        });
  }

  /** Whether a name has every word of a filter in it, in any letter case. */
  public static Predicate<String> filter(String typed) {
    List<String> words = List.of(typed.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    return name -> words.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains);
  }
}
