package org.lapwing.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Context;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.WeighedCheck;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.results.CaseCharts;
import org.lapwing.figures.internal.sketch.Sketch;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.run.JointDocument;
import org.lapwing.studies.internal.run.OpenQuestion;
import org.lapwing.studies.internal.run.VerdictSummary;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.testdata.TestsDocument;

/** One joint: its sketch, inputs, assumptions, load cases, charts and notes. */
public final class JointSection {
  private static final int MOST_CURVES = 2;

  private final int number;
  private final ReportedJoint joint;
  private final List<CaseResult> cases = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<Block> answer = new ArrayList<>();
  private final List<Block> tests = new ArrayList<>();
  private Optional<CaseResult> sketched = Optional.empty();
  private int parts;

  /** A section with no results yet. */
  public JointSection(int number, ReportedJoint joint) {
    this.number = number;
    this.joint = joint;
  }

  /** Runs the joint. Curves are dear with finite elements, so only the worst case gets them. */
  public List<CaseResult> analyse(Runner runner, UnitSystem units) {
    Answer asked = Answer.to(answer::add, units);
    joint
        .design()
        .filter(OpenQuestion::isAskedBy)
        .ifPresent(design -> OpenQuestion.write(runner.aside(), design, asked));
    TestsDocument.write(
        runner.aside(), joint.design().stream().toList(), Answer.to(tests::add, units));
    if (joint.design().filter(design -> !design.loadCases().isEmpty()).isEmpty()) {
      return List.of();
    }
    JointDesign design = joint.design().orElseThrow();
    Context.Detail first =
        design.loadCases().size() == 1 ? Context.Detail.FULL : Context.Detail.VALUES;
    JointResult result = runner.with(first).part(0, 0.6).run(design);
    LoadCase worst = result.worst().orElseThrow().subject().load();
    CaseCharts maker = new CaseCharts(runner.engine(), units);
    CaseResult curved =
        runner
            .with(Context.Detail.FULL)
            .part(0.6, 1)
            .run(new Trial(design, new Case(design.joint(), worst)));
    sketched = Optional.of(curved);
    Set<String> wanted =
        maker.curves(governingAlone(curved), List.of()).stream()
            .map(Chart::title)
            .collect(Collectors.toSet());
    maker.curves(curved, List.of()).stream()
        .filter(chart -> wanted.contains(chart.title()))
        .limit(MOST_CURVES)
        .forEach(charts::add);
    // An ellipse says nothing new where there is shear alone.
    maker.interaction(result.cases()).filter(JointSection::hasTension).ifPresent(charts::add);
    charts.removeIf(chart -> chart.y().scale() == Axis.Scale.LOG && !worst.cyclic());
    cases.addAll(result.cases());
    return result.cases();
  }

  /** Adds the joint's verdicts to those of the first page. */
  public void addTo(VerdictSummary summary) {
    cases.forEach(one -> summary.add(one, anchor()));
    if (cases.isEmpty() && !isOnlyTested()) {
      summary.addUnanalysed(
          JointVerdict.none(joint.id(), joint.name(), joint.group()), anchor(), whyNot());
    }
  }

  /** Writes the section. */
  public void writeTo(Answer out) {
    out.add(new Block.Heading(1, number + "  " + joint.name(), anchor()))
        .footnote(
            "{}{}. State: {}.",
            joint.type(),
            joint.group().isNone() ? "" : ", in the group " + Words.name(joint.group().toString()),
            joint.state());
    if (isOnlyTested()) {
      out.line("It has tests and no load case, so it needs no verdict.");
    } else if (cases.isEmpty()) {
      out.headline(Ink.CAUTION, "NO VERDICT. {}", whyNot());
    }
    if (!joint.notes().isBlank()) {
      out.line("{}", joint.notes());
    }
    joint.problems().forEach(problem -> out.warning("{}", problem));
    joint.design().ifPresent(design -> writeDesign(new JointResult(design, cases), out));
  }

  private void writeDesign(JointResult result, Answer out) {
    JointDesign design = result.design();
    Optional<LoadCase> worst = result.worst().map(one -> one.subject().load());
    Sketch sketch =
        sketched
            .map(one -> Sketch.of(one, out.units()))
            .orElseGet(
                () -> Sketch.of(design.joint(), Optional.empty(), Optional.empty(), out.units()));
    out.add(new Block.Figures(List.of(sketch.drawing()), 0.6));
    part("Inputs", out);
    new InputTables(design, out.units()).blocks(joint.remarks()).forEach(out::add);
    if (!answer.isEmpty()) {
      part(OpenQuestion.lacksLoad(design) ? "Capacity" : "Required size", out);
      answer.forEach(out::add);
    }
    if (!tests.isEmpty()) {
      part("Tests", out);
      tests.stream()
          .filter(block -> !(block instanceof Block.Heading || block instanceof Block.Plot))
          .forEach(out::add);
    }
    if (worst.isEmpty()) {
      return;
    }
    JointDocument document = new JointDocument(result, JointDocument.Detail.WORKED);
    out.add(Assumptions.of(document, out.units()));
    part("Checks", out);
    cases.forEach(one -> document.writeCase(one, out));
    if (!charts.isEmpty()) {
      part(cases.size() == 1 ? "Charts" : "Charts under " + Words.loadCase(worst.get()), out);
    }
    charts.forEach(out::chart);
    document.writeNotes(out);
  }

  private boolean isOnlyTested() {
    return joint.design().filter(JointDesign::isOnlyTested).isPresent();
  }

  private String anchor() {
    return "joint-" + number;
  }

  private String whyNot() {
    return joint.design().isEmpty() ? "Its inputs have errors." : "It has no load case.";
  }

  private void part(String title, Answer out) {
    out.heading(number + "." + ++parts + "  " + title);
  }

  /** A chart in which no governing method has a curve shows nothing of the verdict. */
  private static CaseResult governingAlone(CaseResult all) {
    List<MethodResult> own =
        WeighedCheck.in(all).stream()
            .filter(one -> one.role().governs())
            .flatMap(one -> all.result(one.found().method().id()).stream())
            .distinct()
            .toList();
    return new CaseResult(all.design(), all.subject(), own, List.of(), all.verdict());
  }

  private static boolean hasTension(Chart ellipse) {
    return ellipse.traces().stream()
        .anyMatch(trace -> trace.kind() == Trace.Kind.POINTS && trace.points().getFirst().y() != 0);
  }
}
