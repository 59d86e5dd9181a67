package org.lapwing.ui.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Parameters;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.ProjectSelection;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.task.ChoiceField;
import org.lapwing.ui.internal.task.TableField;
import org.lapwing.ui.internal.task.TextField;

/** The form of any study, made from its parameters, and the question that the form asks. */
public final class StudyForm {
  /**
   * A parameter's rows, and the reading of them, which throws while one is not valid.
   *
   * @param options the rows that are seldom changed, and so are folded away
   */
  private record Field<T>(
      Parameter<T> parameter,
      Consumer<FormSection> rows,
      Consumer<FormSection> options,
      Supplier<List<T>> values) {
    Field(Parameter<T> parameter, Consumer<FormSection> rows, Supplier<List<T>> values) {
      this(parameter, rows, section -> {}, values);
    }

    Field<T> folded() {
      return new Field<>(parameter, section -> {}, rows, values);
    }

    ParameterValues addTo(ParameterValues others) {
      return others.with(parameter, values.get());
    }
  }

  private static final int BOXES_A_ROW = 3;

  private final Study study;
  private final Supplier<OpenProject> project;
  private final Session session;
  private final Runnable changed;
  private final ScopeFields scope;
  private final List<Field<?>> fields = new ArrayList<>();

  /**
   * A form that is not shown yet.
   *
   * @param project the one that is studied at the time
   * @param changed told of each entry
   */
  public StudyForm(
      Study study, ParameterValues first, Supplier<OpenProject> project, Runnable changed) {
    this.study = study;
    this.project = project;
    this.changed = changed;
    session = project.get().session();
    scope = new ScopeFields(study.description().scope(), project, changed);
    study.description().parameters().forEach(parameter -> fields.add(field(parameter, first)));
  }

  /** Adds the main parameters and further rows. The rest is folded, to leave the answer room. */
  public void addTo(Form form, Consumer<FormSection> further) {
    form.section(
        study.description().title(),
        true,
        section -> {
          fields.forEach(field -> field.rows.accept(section));
          further.accept(section);
        });
    form.section(
            "Options",
            false,
            section -> {
              scope.addSubject(section);
              fields.forEach(field -> field.options.accept(section));
              Study.Description about = study.description();
              section.note(about.summary() + ". " + about.help());
            })
        .titled(
            () -> Optional.of(scope.inWords().map("Options: "::concat).orElse("About this study")));

    scope.addMethods(form);
  }

  /** The study as the fields now ask it. */
  public Question question() {
    OpenProject open = project.get();
    return StudyAccess.question(
        open,
        study,
        scope.designs(),
        scope.options(),
        values(),
        edit -> StudyAccess.apply(open, edit));
  }

  ScopeFields scope() {
    return scope;
  }

  ParameterValues values() {
    ParameterValues values = ParameterValues.NONE;
    for (Field<?> field : fields) {
      values = field.addTo(values);
    }
    return values;
  }

  private Field<?> field(Parameter<?> parameter, ParameterValues first) {
    return switch (parameter) {
      case Parameter.Amount amount -> amount(amount, first);
      case Parameter.Whole whole -> whole(whole, first).folded();
      case Parameter.Flag flag -> flag(flag, first).folded();
      case Parameter.Choice<?> choice -> choice(choice, first);
      case Parameter.Ranges ranges -> ranges(ranges, first);
      case Parameter.Spreads spreads -> {
        SpreadFields rows = new SpreadFields(first.all(spreads), scope, changed);
        yield new Field<>(spreads, rows::addTo, rows::distributions);
      }
      case Parameter.Result result ->
          oneOf(
                  result,
                  first.get(result),
                  "The usual",
                  () -> Parameters.quantities(session.engine().methods()),
                  Quantity::label)
              .folded();
      case Parameter.AdhesiveName name -> adhesive(name, first);
      case Parameter.Data data -> {
        TableField table = new TableField(changed, () -> Optional.of(project.get()));
        first.get(data).ifPresent(table::set);
        yield new Field<>(
            data,
            section -> {
              section.note(data.info().hint() + ".");
              table.addTo(section);
            },
            () -> List.of(table.source()));
      }
    };
  }

  private Field<Double> amount(Parameter.Amount parameter, ParameterValues first) {
    AmountField field =
        new AmountField(parameter.info().label(), parameter.property(), session, changed);
    first.get(parameter).ifPresent(field::set);
    return new Field<>(
        parameter,
        section ->
            section.number(
                () ->
                    Optional.of(
                        field.binding(OptionalDouble.empty()).withHint(parameter.info().hint()))),
        () -> field.value().stream().toList());
  }

  private Field<Long> whole(Parameter.Whole parameter, ParameterValues first) {
    TextField field =
        new TextField(parameter.info().label(), Long.toString(first.whole(parameter)), changed);
    Supplier<List<Long>> value = () -> List.of(field.whole(parameter.least(), parameter.most()));
    return new Field<>(
        parameter,
        section ->
            section.number(
                () -> Optional.of(field.binding(value::get).withHint(parameter.info().hint()))),
        value);
  }

  private Field<Axis> ranges(Parameter.Ranges parameter, ParameterValues first) {
    List<RangeFields> ranges =
        IntStream.range(0, parameter.info().most())
            .mapToObj(at -> new RangeFields(parameter, at == 0, scope, session, changed))
            .toList();
    IntStream.range(0, first.all(parameter).size())
        .forEach(at -> ranges.get(at).set(first.all(parameter).get(at)));
    return new Field<>(
        parameter,
        ranges.getFirst()::addRange,
        section -> {
          ranges.getFirst().addSteps(section);
          for (RangeFields further : ranges.subList(1, ranges.size())) {
            further.addRange(section);
            further.addSteps(section);
          }
        },
        () -> ranges.stream().flatMap(range -> range.axis().stream()).toList());
  }

  /** A list for one value, and a box for each choice where several can be ticked. */
  private <T> Field<T> choice(Parameter.Choice<T> parameter, ParameterValues first) {
    Function<T, String> name = parameter.id().andThen(id -> id.replace('-', ' '));
    if (parameter.info().most() == 1) {
      return oneOf(parameter, first.get(parameter), "Not stated", parameter::choices, name);
    }
    Set<T> ticked = new HashSet<>(first.all(parameter));
    Function<Composite, FormRow> boxes =
        holder -> {
          GridLayoutFactory.fillDefaults().numColumns(BOXES_A_ROW).spacing(4, 0).applyTo(holder);
          for (T one : parameter.choices()) {
            Button box = new Button(holder, SWT.CHECK);
            box.setText(Prose.capital(name.apply(one)));
            box.setFont(Palette.smaller(1));
            box.setToolTipText(parameter.info().hint());
            box.setSelection(ticked.contains(one));
            box.addListener(SWT.Selection, event -> tick(ticked, one, box.getSelection()));
          }
          return () -> false;
        };
    return new Field<>(
        parameter,
        section -> {
          section.prose(text -> text.line().text(parameter.info().label()));
          section.add(Math.ceilDiv(parameter.choices().size(), BOXES_A_ROW), boxes);
        },
        () -> parameter.choices().stream().filter(ticked::contains).toList());
  }

  private Field<Boolean> flag(Parameter.Flag parameter, ParameterValues first) {
    Set<Boolean> ticked = new HashSet<>(first.all(parameter));
    Parameter.Info info = parameter.info();
    Supplier<Binding> box =
        () ->
            Binding.flag(
                parameter, info, info.label(), !ticked.isEmpty(), on -> tick(ticked, true, on));
    return new Field<>(
        parameter,
        section -> section.flag(() -> Optional.of(box.get().withHint(info.hint()))),
        () -> List.copyOf(ticked));
  }

  private <T> void tick(Set<T> ticked, T one, boolean on) {
    ticked.remove(one);
    if (on) {
      ticked.add(one);
    }
    changed.run();
  }

  private <T> Field<T> oneOf(
      Parameter<T> parameter,
      Optional<T> first,
      String none,
      Supplier<List<T>> choices,
      Function<T, String> name) {
    ChoiceField<Optional<T>> field =
        ChoiceField.optional(parameter.info().label(), none, choices, name, changed);
    field.set(first);
    return new Field<>(
        parameter,
        section ->
            section.choice(() -> field.binding().map(one -> one.withHint(parameter.info().hint()))),
        () -> field.get().stream().toList());
  }

  private Field<String> adhesive(Parameter.AdhesiveName parameter, ParameterValues first) {
    boolean optional = parameter.info().need() == Parameter.Need.OPTIONAL;
    Optional<String> start =
        first.get(parameter).or(() -> optional ? Optional.empty() : selectedAdhesive());
    return oneOf(parameter, start, optional ? "Any" : "Not chosen", this::adhesives, one -> one);
  }

  private List<String> adhesives() {
    List<AdhesiveEntry> all = project.get().model().getAdhesives();
    return all.stream().map(Entry::getName).filter(name -> !name.isEmpty()).toList();
  }

  private Optional<String> selectedAdhesive() {
    ProjectSelection selection = project.get().selection();
    return selection.entries(AdhesiveEntry.class).stream()
        .findFirst()
        .or(() -> selection.currentCase().map(one -> one.joint().getAdhesive()))
        .map(Entry::getName);
  }
}
