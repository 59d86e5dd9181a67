package org.lapwing.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.text.Numeral;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.method.Setting;
import org.lapwing.core.units.Unit;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.registry.Settings;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.MethodSetting;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.FieldRemark;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.help.MethodHelp;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.EditHistory;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * Which methods give the joint's verdict, and their settings. The rows come from what the methods
 * declare.
 */
final class DesignMethodsSection {
  private final JointFields fields;
  private final OpenProject project;

  DesignMethodsSection(JointFields fields) {
    this.fields = fields;
    project = fields.project();
  }

  void addTo(Form form) {
    form.section("Methods", false, this::addRows).titled(fields.of(this::title));
  }

  private String title(JointEntry joint) {
    int chosen = joint.getDesignMethods().size();
    return "Methods: "
        + (chosen == 0 ? "all that apply" : chosen + " chosen")
        + (project.model().isLowestOfAll() ? ", lowest of all" : "");
  }

  private void addRows(FormSection section) {
    section.flag(() -> Optional.of(lowestOfAll(project)));
    section.flag(fields.of(this::all));
    for (InstalledMethod method : installed().all()) {
      section.flag(
          fields.when(one -> !one.getDesignMethods().isEmpty(), one -> chosen(one, method)));
    }
    section.prose(text -> fields.joint().ifPresent(joint -> absent(text, joint)));
    for (InstalledMethod method : installed().all()) {
      if (!method.settings().isEmpty()) {
        Runnable help = () -> MethodHelp.show(installed(), Optional.of(method));
        section.prose(text -> text.line().bold(method.name() + "  ").link("Help", help));
      }
      for (Setting setting : method.settings()) {
        switch (setting) {
          case Setting.Choice choice ->
              section.choice(fields.of(one -> choice(one, method, choice)));
          case Setting.Numeric numeric ->
              section.number(fields.of(one -> number(one, method, numeric)));
        }
      }
    }
  }

  /** The project's choice of the rule by which a verdict is reached. */
  static Binding lowestOfAll(OpenProject project) {
    String label = "Lowest of all methods, for every joint";
    return new Binder(project)
        .flag(project.model(), Literals.PROJECT__LOWEST_OF_ALL, label)
        .withHint("Otherwise the most faithful check that fits governs each failure mode");
  }

  private Binding all(JointEntry joint) {
    return Binding.flag(
            joint,
            Literals.JOINT_ENTRY__DESIGN_METHODS,
            "All methods that apply give the verdict",
            joint.getDesignMethods().isEmpty(),
            all -> choose(joint, all ? List.of() : inUse()))
        .withHint("Untick to choose. The other methods are still shown, for comparison");
  }

  /** The methods that count now, so that starting to choose leaves the verdict as it is. */
  private List<String> inUse() {
    List<String> ids =
        project.session().results().stream()
            .flatMap(shown -> shown.result().checks().stream())
            .map(check -> check.method().id())
            .distinct()
            .toList();
    return ids.isEmpty()
        ? installed().all().stream().limit(1).map(InstalledMethod::id).toList()
        : ids;
  }

  private Binding chosen(JointEntry joint, InstalledMethod method) {
    List<String> own = joint.getDesignMethods();
    Consumer<Boolean> tick =
        on -> {
          List<String> ids = new ArrayList<>(own);
          ids.remove(method.id());
          if (on) {
            ids.add(method.id());
          }
          choose(joint, ids);
        };
    return Binding.flag(joint, method, method.name(), own.contains(method.id()), tick)
        .withHint(method.source());
  }

  private void choose(JointEntry joint, List<String> ids) {
    List<String> sorted = ids.stream().sorted().toList();
    Runnable change = () -> ECollections.setEList(joint.getDesignMethods(), sorted);
    project.history().edit("Choose methods", joint, change);
  }

  private void absent(LinkedText text, JointEntry joint) {
    Stream.of(
            joint.getDesignMethods().stream(),
            joint.getPluginMethods().stream(),
            joint.getSettings().stream().map(MethodSetting::getMethod))
        .flatMap(ids -> ids)
        .distinct()
        .filter(id -> installed().withId(id).isEmpty())
        .forEach(
            id ->
                text.line(Icon.WARNING)
                    .text("The method " + id + " is not installed. ")
                    .link("Remove it from the joint", () -> remove(joint, id)));
  }

  private void remove(JointEntry joint, String id) {
    Runnable change =
        () -> {
          joint.getDesignMethods().remove(id);
          joint.getPluginMethods().remove(id);
          joint.getSettings().removeIf(setting -> setting.getMethod().equals(id));
        };
    project.history().edit("Remove method", joint, change);
  }

  private Binding choice(JointEntry joint, InstalledMethod method, Setting.Choice setting) {
    Binding binding = written(joint, method, setting);
    ChoiceList options = new ChoiceList();
    for (String word : setting.choices()) {
      boolean usual = word.equals(setting.choices().getFirst());
      options.add(
          word,
          binding.text().isEmpty() ? usual : word.equalsIgnoreCase(binding.text()),
          () -> binding.enter().accept(usual ? "" : word));
    }
    return options
        .binding(joint, setting, binding.label())
        .withHint(setting.hint())
        .withRemark(binding.remark());
  }

  /** A setting is stored as text, so a bare number gets the unit that was shown. */
  private Binding number(JointEntry joint, InstalledMethod method, Setting.Numeric setting) {
    Binding binding = written(joint, method, setting);
    Unit unit = setting.dimension().unit(project.units());
    Predicate<String> bare =
        typed ->
            typed.matches(".*\\d") && Numeral.in(typed).filter(n -> n.rest().isEmpty()).isPresent();
    UnaryOperator<String> withUnit =
        typed -> bare.test(typed) ? (typed + " " + unit.symbol()).strip() : typed;
    return binding
        .withUnit(unit.label())
        .withPlaceholder(setting.dimension().of(setting.defaultValue()).number(project.units()))
        .withEnter(typed -> binding.enter().accept(withUnit.apply(typed)));
  }

  private Binding written(JointEntry joint, InstalledMethod method, Setting setting) {
    String text =
        joint.getSettings().stream()
            .filter(one -> one.getMethod().equals(method.id()) && one.getKey().equals(setting.id()))
            .map(MethodSetting::getValue)
            .findFirst()
            .orElse("");
    EditHistory history = project.history();
    Consumer<String> enter =
        typed -> history.execute(Edits.setting(joint, method.id(), setting.id(), typed.strip()));
    String label = Prose.capital(setting.id().replace('-', ' '));
    Binding binding = Binding.of(joint, setting, label, text, enter).withHint(setting.hint());
    try {
      Settings.resolve(setting, text);
      return binding;
    } catch (InvalidValueException e) {
      return binding.withRemark(
          Optional.of(new FieldRemark(FieldRemark.Severity.ERROR, String.valueOf(e.getMessage()))));
    }
  }

  private Methods installed() {
    return project.session().engine().methods();
  }
}
