package org.lapwing.studies.internal.design;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.study.Sensitivity;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.results.StudyCharts;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Parameters;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;

/** Shows which inputs a result depends on most. */
public final class SensitivityStudy implements Study {
  private static final int BARS = 14;

  @Override
  public Description description() {
    return new Description(
        "sensitivity",
        "Sensitivity",
        "Show which inputs a result is most sensitive to",
        "An elasticity of 0.5 means that 1 % more of the input gives 0.5 % more of the result.",
        """
          lapwing sensitivity examples/assembly.lapwing --joint "Skin lap"
          lapwing sensitivity specimens.csv --method debond-fe --quantity g-total
        """,
        Scope.EACH_CASE,
        Set.of(Trait.SAVED),
        List.of(Parameters.QUANTITY));
  }

  @Override
  public List<String> columns(Request request) {
    return List.of(
        "joint", "load case", "method", "quantity", "input", "value", "unit", "elasticity");
  }

  @Override
  public String usualName(ParameterValues values) {
    return values.get(Parameters.QUANTITY).orElse(Quantity.RESERVE_FACTOR).label() + " sensitivity";
  }

  @Override
  public void answer(Request request, Answer out) {
    List<Quantity> asked = request.values().all(Parameters.QUANTITY);
    List<Trial> trials = request.trials();
    out.judge(request.runner().part(0, 0.05).run(trials));
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      Runner step = request.runner().part(0.05, 1).step(i, trials.size());
      for (Quantity quantity : asked.isEmpty() ? List.of(Quantity.RESERVE_FACTOR) : asked) {
        try {
          write(trial.subject(), Sensitivity.find(step, trial, quantity), request.units(), out);
        } catch (InvalidValueException e) {
          out.remark("{}", String.valueOf(e.getMessage())).judge(Verdict.State.NO_VERDICT);
        }
      }
    }
  }

  private static void write(Case subject, Sensitivity found, UnitSystem units, Answer out) {
    Quantity quantity = found.quantity();
    out.heading(Words.name(subject))
        .headline(
            Ink.TEXT,
            "{} {}, by {}",
            quantity.label(),
            quantity.equals(Quantity.RESERVE_FACTOR)
                ? Verdict.format(found.value())
                : quantity.dimension().of(found.value()),
            found.method().id());
    if (found.effects().isEmpty()) {
      out.line("No input moves it.");
      return;
    }
    TableBuilder table =
        out.table("Elasticities", "Input", "Value", "Unit", "Change for 1 % more [%]");
    for (Sensitivity.Effect effect : found.effects()) {
      Dimension dimension = effect.input().dimension();
      Measure value = dimension.of(effect.value());
      table.row(
          effect.input().column(),
          value,
          dimension.unit(units).label(),
          Text.of(String.format(Locale.ROOT, "%+.3f", effect.elasticity()))
              .showing(effect.elasticity()));
      out.rows(
          rows ->
              rows.add(
                  List.of(
                      subject.joint().name(),
                      subject.load().name(),
                      found.method().id(),
                      quantity.id(),
                      effect.input().id(),
                      value.in(units),
                      dimension.unit(units).symbol(),
                      effect.elasticity())));
    }
    List<StudyCharts.Influence> bars =
        found.effects().stream()
            .limit(BARS)
            .map(one -> new StudyCharts.Influence(one.input().column(), one.elasticity()))
            .toList();
    out.chart(StudyCharts.sensitivity(Words.inSentence(quantity.label()), bars)).add(table.build());
  }
}
