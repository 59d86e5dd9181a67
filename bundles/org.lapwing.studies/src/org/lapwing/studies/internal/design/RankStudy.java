package org.lapwing.studies.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.ValueOrigin;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Grounds;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.study.RankedAdhesive;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.snapshot.ValueOrigins;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.results.Rows;

/** Ranks the project's and the library's adhesives for each joint. */
public final class RankStudy implements Study {
  @Override
  public Description description() {
    return new Description(
        "rank",
        "Rank Adhesives",
        "Rank the project's and the library's adhesives",
        "By the lowest reserve factor over the joint's load cases and design methods. An adhesive with few data is checked by few methods, and may look better for it, so it ranks after those that hold in full.",
        """
          lapwing rank examples/assembly.lapwing --joint "Skin lap" --quick
        """,
        Scope.EACH_JOINT,
        Set.of(Trait.SAVED),
        List.of());
  }

  @Override
  public List<String> columns(Request request) {
    return List.of(
        "joint", "adhesive", "verdict", "reserve factor", "load case", "checked by", "note");
  }

  @Override
  public void answer(Request request, Answer out) {
    out.warnIfSlow(request, request.trials().getFirst().design());
    List<Adhesive> candidates = request.project().adhesives();
    List<JointDesign> designs = request.designs();
    for (int i = 0; i < designs.size(); i++) {
      JointDesign design = designs.get(i);
      Adhesive own = design.joint().adhesive();
      List<Adhesive> tried =
          Stream.concat(
                  Stream.of(own),
                  candidates.stream().filter(other -> !other.name().equals(own.name())))
              .toList();
      List<RankedAdhesive> ranked =
          RankedAdhesive.rank(request.runner().step(i, designs.size()), design, tried);
      describe(design, ranked, request, out);
      out.rows(rows -> ranked.forEach(one -> rows.add(row(one, request.units()))))
          .judge(ranked.getFirst().result().cases());
    }
  }

  private static void describe(
      JointDesign design, List<RankedAdhesive> ranked, Request request, Answer out) {
    out.heading(design.joint().name());
    RankedAdhesive best = ranked.getFirst();
    if (best.result().verdict().decided().isEmpty()) {
      out.headline(Ink.CAUTION, "No adhesive has the data for a verdict in these conditions.");
    } else {
      out.verdict(
          "Best is " + (isInUse(best, design) ? "the one in use" : best.adhesive().name()),
          withOwnOrigins(best.result()));
      use(best, design, request)
          .ifPresentOrElse(
              out::add, () -> out.cautions(Proposals.quickCautions(best.result(), request)));
    }
    TableBuilder table =
        out.table("Adhesives", "Adhesive", "Verdict", "Reserve", "Methods", "Governed by");
    for (RankedAdhesive one : ranked) {
      Verdict verdict = one.result().verdict();
      table.row(
          (one.adhesive().name() + (isInUse(one, design) ? " (in use)" : "")).strip(),
          Words.state(verdict) + (isPartial(one) ? "?" : ""),
          verdict,
          one.result().checkedBy().size(),
          (design.loadCases().size() > 1 ? loadCase(one) + ": " : "")
              + cause(one, request.units()));
      use(one, design, request).ifPresent(table::offer);
    }
    out.add(table.build());
    if (ranked.stream().anyMatch(RankStudy::isPartial)) {
      out.footnote(
          "? Checked by fewer methods than the adhesive in use, so it may only look better.");
    }
  }

  /** A tried design still has the origins of the adhesive in use. */
  private static Verdict withOwnOrigins(JointResult tried) {
    Verdict verdict = tried.verdict();
    Grounds own = verdict.grounds();
    List<ValueOrigin> origins = new ValueOrigins().of(tried.design().joint());
    return new Verdict(
        verdict.state(),
        verdict.governing(),
        verdict.reasons(),
        new Grounds(own.modes(), own.checks(), own.doubts(), own.provisos(), origins));
  }

  private static Optional<Block.Proposal> use(
      RankedAdhesive one, JointDesign design, Request request) {
    if (isInUse(one, design) || request.purpose() != Request.Purpose.READING) {
      return Optional.empty();
    }
    List<String> cautions = new ArrayList<>();
    if (!one.result().verdict().holds()) {
      cautions.add("With it: " + Words.verdict(one.result().verdict(), request.units()));
    } else {
      cautions.addAll(Proposals.quickCautions(one.result(), request));
    }
    if (isPartial(one)) {
      cautions.add(
          "It may only look better, since it has no data for "
              + Words.ids(one.lacking(), ", ")
              + ".");
    }
    return Optional.of(Proposals.useAdhesive(design, one.adhesive().name(), cautions));
  }

  private static List<Object> row(RankedAdhesive one, UnitSystem units) {
    JointResult result = one.result();
    return List.of(
        result.design().joint().name(),
        one.adhesive().name(),
        result.verdict().state().label(),
        Rows.cell(result.verdict().decided().orElse(Double.NaN)),
        loadCase(one),
        Words.ids(result.checkedBy(), " "),
        cause(one, units));
  }

  private static boolean isInUse(RankedAdhesive one, JointDesign design) {
    return one.adhesive().equals(design.joint().adhesive());
  }

  private static boolean isPartial(RankedAdhesive one) {
    return one.result().verdict().holds() && !one.holdsInFull();
  }

  private static String loadCase(RankedAdhesive one) {
    return one.result().worst().map(worst -> worst.subject().load().name()).orElse("");
  }

  private static String cause(RankedAdhesive one, UnitSystem units) {
    Verdict verdict = one.result().verdict();
    String provisos =
        Words.join(
            one.result().cases().stream()
                .flatMap(result -> result.provisos().stream())
                .distinct()
                .toList(),
            units);
    return Words.cause(verdict, units)
        + (isPartial(one) ? ". No data for " + Words.ids(one.lacking(), ", ") : "")
        + (verdict.holds() && !provisos.isEmpty() ? ". CAUTION: " + provisos : "");
  }
}
