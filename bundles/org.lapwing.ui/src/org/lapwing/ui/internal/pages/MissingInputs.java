package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Datum;
import org.lapwing.engine.internal.run.NextDatum;
import org.lapwing.engine.internal.run.Unlock;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.session.SelectedResults;

/** What to give next, as links to the fields. All else that is missing is in a menu. */
public final class MissingInputs {
  private static final String LAST = MissingInputs.class.getName();

  /** More methods than this are only counted. */
  private static final int NAMED = 3;

  private MissingInputs() {}

  /** Turns the editor to the field of an input, or to the choice that has to come first. */
  public static void reveal(SelectedCase selection, Input input) {
    Map.Entry<Object, Object> field = fieldOf(selection, input);
    selection.project().reveal(field.getKey(), field.getValue());
  }

  /** The owner and the key of that field. */
  public static Map.Entry<Object, Object> fieldOf(SelectedCase selection, Input input) {
    JointEntry joint = selection.joint();
    PropertyKey property = input.key();
    AdherendPart part = Entries.adherend(joint, input.adherend());
    return switch (property.group()) {
      case JOINT, MEASURED, SPECIMEN -> Map.entry(joint, property);
      case LOAD -> Map.entry(selection.loading().map(Object.class::cast).orElse(joint), property);
      case ADHEREND -> Map.entry(part, property);
      case ADHESIVE ->
          joint.getAdhesive() == null
              ? Map.entry(joint, ProjectPackage.Literals.JOINT_ENTRY__ADHESIVE)
              : Map.entry(joint.getAdhesive(), property);
      case MATERIAL -> {
        if (Entries.materialOf(part).isPresent()) {
          yield Map.entry(Entries.materialOf(part).orElseThrow(), property);
        }
        yield part.getLaminate() == null
            ? Map.entry(part, ProjectPackage.Literals.ADHEREND_PART__MATERIAL)
            : Map.entry(part.getLaminate(), ProjectPackage.Literals.LAMINATE_ENTRY__MATERIAL);
      }
    };
  }

  /** Leaves out adherend 2 where it is the same as adherend 1. */
  public static boolean hasOwnField(JointEntry joint, Input input) {
    return input.adherend() != 2 || joint.getAdherend2() != null;
  }

  /** One paragraph on the selected case, or none if it lacks nothing. */
  public static void write(LinkedText text, OpenProject project) {
    if (project.results().isPresent()) {
      SelectedResults shown = settled(project.results().get(), text.control());
      Optional<NextDatum> next = NextDatum.of(shown.result());
      next.ifPresent(one -> write(text, one, shown.selection()));
      if (next.filter(one -> !one.isForFirstAnswer()).isPresent()) {
        linkToAll(text.text("  "), shown);
      }
    }
  }

  /** Adds a link that lists every datum which a method waits for, if there is any. */
  public static void linkToAll(LinkedText text, SelectedResults shown) {
    if (!unlocks(shown).isEmpty()) {
      text.link("All missing data…", () -> list(shown, text.control()));
    }
  }

  private static void write(LinkedText text, NextDatum next, SelectedCase selection) {
    text.line(Icon.ADVICE).bold(next.lead() + " ");
    List<Datum> data = next.data();
    for (int at = 0; at < data.size(); at++) {
      Datum datum = data.get(at);
      text.text(at == 0 ? "" : at == data.size() - 1 ? " and " : ", ")
          .link(datum.name(), () -> reveal(selection, datum.input()));
      datum
          .standardTest()
          .filter(test -> !next.benefit().toString().contains(test))
          .ifPresent(test -> text.muted(" (" + test + ")"));
    }
    text.text((". " + next.benefit().text(selection.project().units())).strip());
  }

  /** While slow methods run, the offer from before the edit stands, so that it does not flicker. */
  private static SelectedResults settled(SelectedResults now, Control holder) {
    if (now.result().pending().isEmpty()) {
      holder.setData(LAST, now);
    }
    return holder.getData(LAST) instanceof SelectedResults last
            && last.selection().equals(now.selection())
            && !NextDatum.isIncomplete(last.result())
        ? last
        : now;
  }

  private static List<Unlock> unlocks(SelectedResults shown) {
    return Unlock.in(List.of(shown.result())).stream()
        .filter(unlock -> hasOwnField(shown.selection().joint(), unlock.input()))
        .toList();
  }

  private static void list(SelectedResults shown, Control holder) {
    MenuManager menu = new MenuManager();
    for (Unlock unlock : unlocks(shown)) {
      String words =
          Prose.capital(unlock.input().column())
              + unlock.standardTest().map(test -> " (" + test + ")").orElse("")
              + (unlock.blocked().isEmpty()
                  ? ": adds to " + names(unlock.extended())
                  : ": needed by " + names(unlock.blocked()));
      menu.add(Labels.menuItem(words, () -> reveal(shown.selection(), unlock.input())));
    }
    menu.createContextMenu(holder).setVisible(true);
    holder.addDisposeListener(event -> menu.dispose());
  }

  private static String names(List<InstalledMethod> methods) {
    return methods.size() > NAMED
        ? methods.size() + " methods"
        : methods.stream().map(InstalledMethod::name).collect(Collectors.joining(" · "));
  }
}
