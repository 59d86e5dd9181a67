package org.lapwing.studies.internal.fatigue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.Spectrum;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.Unit;
import org.lapwing.engine.internal.fatigue.CycleTally;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.snapshot.Spectra;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.ProjectEdit;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.history.History;

/** Makes a load case of a history or of a table of blocks. The project keeps the counted blocks. */
public final class SpectrumStudy implements Study {
  @Override
  public Description description() {
    return new Description(
        "spectrum",
        "Load Case from a History",
        "Makes a load case of a history, or of a table of blocks",
        "The history is counted as one pass of many, so that every cycle closes. Its largest cycle becomes the case's load and stress ratio, and the case's other loads keep their proportion. The project keeps the blocks, and does not read the file again.",
        """
          lapwing spectrum wing.lapwing flight.csv --joint Rib --load-case Gust --save flown.lapwing
        """,
        Scope.ONE_CASE,
        Set.of(Trait.APPLIED),
        List.of(CyclesStudy.HISTORY));
  }

  @Override
  public List<String> columns(Request request) {
    return List.of("max", "min", "count", "unit");
  }

  @Override
  public void answer(Request request, Answer out) {
    Trial trial = request.trials().getFirst();
    LoadCase load = trial.subject().load();
    Source source = request.values().get(CyclesStudy.HISTORY).orElseThrow();
    History history = History.read(source, true, request.progress());
    history.warnings().forEach(warning -> out.remark("{}", warning));
    Property driven = driven(history, load, source);
    double extreme = history.highest() >= -history.lowest() ? history.highest() : history.lowest();
    Spectrum spectrum = spectrum(history, extreme);
    double peak = history.toInternal(extreme);
    InvalidValueException.check(driven, peak);
    Map<PropertyKey, Double> loads = new LinkedHashMap<>(Map.of(driven, peak));
    List<String> cautions = new ArrayList<>();
    for (PropertyKey other : load.loads()) {
      double value = load.value(other).orElseThrow();
      if (other != driven && value != 0) {
        double scaled = value * peak / load.value(driven).orElseThrow();
        InvalidValueException.check(other, scaled);
        loads.put(other, scaled);
        cautions.add(
            Message.of(
                    "The {} follows the history in proportion, and becomes {}.",
                    other.label(),
                    other.dimension().of(scaled))
                .text(request.units()));
      }
    }
    if (load.value(Property.REPEATS).isPresent()) {
      cautions.add("The case's repeats now count passes through this history. Check them.");
    }
    if (history.classWidth() > 0 || spectrum.blocks().size() < history.cycles().size()) {
      cautions.add("Like cycles are joined into blocks. None is made smaller.");
    }
    out.heading(Words.name(trial.subject()))
        .headline(
            Ink.TEXT,
            "The largest cycle has a {} of {}, and a stress ratio of {}.",
            driven.label(),
            driven.dimension().of(peak),
            spectrum.lowest().orElseThrow())
        .line(
            "One pass has {} cycles, in {}.",
            Quantities.write(spectrum.count()),
            Prose.count(spectrum.blocks().size(), "block"))
        .cautions(cautions);
    Unit unit = driven.dimension().unit(request.units());
    out.rows(
        rows -> {
          for (Spectrum.Block block : spectrum.blocks()) {
            double one = unit.fromInternal(peak * block.high());
            double other = unit.fromInternal(peak * block.low());
            rows.add(
                List.of(Math.max(one, other), Math.min(one, other), block.count(), unit.symbol()));
          }
        });
    String origin = "Largest cycle of " + request.nameOf(CyclesStudy.HISTORY);
    ProjectEdit edit =
        (project, library) -> {
          Loading loading = loading(project, trial);
          loads.forEach((key, value) -> put(loading, key, value, origin));
          Spectra.put(loading, spectrum, origin);
        };
    String outcome = "the spectrum in " + Words.name(trial.subject());
    out.add(new Block.Proposal("Use as the Load Case", outcome, cautions, true, edit));
  }

  /** The load that the heading names, or else the case's only one that has the history's unit. */
  private static Property driven(History history, LoadCase load, Source source) {
    List<Property> alike =
        LoadCase.MECHANICAL.stream()
            .filter(one -> history.dimension().equals(Optional.of(one.dimension())))
            .toList();
    if (alike.isEmpty()) {
      throw Answer.refusal(
          "{}: A load case needs a history of a force, a moment or a pressure, with its unit in the heading, as in \"load [kN]\".",
          source.name());
    }
    List<Property> present =
        alike.stream().filter(one -> load.value(one).orElseThrow() != 0).toList();
    Optional<Property> named =
        LoadCase.MECHANICAL.stream().filter(one -> one.label().equals(history.name())).findFirst();
    if (named.isPresent() && !(load.isLoaded() ? present : alike).contains(named.get())) {
      throw Answer.refusal(
          "{}: The load case has no {} in the unit {}. Give it one, so that its other loads can keep their proportion.",
          source.name(),
          named.get().label(),
          history.unit());
    }
    if (named.isEmpty() && present.size() != 1) {
      throw Answer.refusal(
          "{}: It is not clear which of the case's loads this is. Name it in a history's heading, as in \"{} [{}]\", or give the case just that load.",
          source.name(),
          alike.getFirst().label(),
          history.unit());
    }
    return named.orElseGet(present::getFirst);
  }

  private static Spectrum spectrum(History history, double extreme) {
    CycleTally tally = new CycleTally(Spectrum.MOST_BLOCKS);
    history
        .cycles()
        .forEach(one -> tally.add(one.high() / extreme, one.low() / extreme, one.count()));
    return new Spectrum(
        tally.cycles().reversed().stream()
            .filter(one -> one.range() > 0)
            .map(one -> new Spectrum.Block(one.high(), one.low() + 0.0, one.count()))
            .toList());
  }

  /** A force replaces its running load. */
  private static void put(Loading loading, PropertyKey load, double value, String origin) {
    if (load instanceof Property own) {
      own.perWidth().ifPresent(running -> ValueAccess.remove(loading, running));
    }
    ValueAccess.put(loading, load, value, origin);
  }

  private static Loading loading(Project project, Trial trial) {
    String name = trial.subject().load().name();
    return Proposals.joint(project, trial.design()).getLoadings().stream()
        .filter(one -> one.getLoadCase() != null && one.getLoadCase().getName().equals(name))
        .findFirst()
        .orElseThrow(() -> Answer.refusal("The project has no {}.", Names.quote(name)));
  }
}
