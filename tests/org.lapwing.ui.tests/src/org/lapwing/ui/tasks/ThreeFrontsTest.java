package org.lapwing.ui.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.studies.internal.Studies;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.guided.BondStep;
import org.lapwing.studies.internal.guided.DebondStep;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.charts.EveryRenderer;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.study.StudyForm;
import org.lapwing.ui.internal.task.TaskDialog;

/** Each study is asked through its form, and its one document says the same on every front. */
@ExtendWith(RealWorkbench.class)
class ThreeFrontsTest {
  private static final String LAP =
      """
      joint,type,overlap,width,lap shear strength,shear load
      Lap,single-lap,20 mm,25 mm,12 MPa,1 kN
      """;

  private static final String TESTED =
      """
      joint,type,overlap,width,adhesive,lap shear strength,tested load
      Short,single-lap,10 mm,25 mm,Glue,12 MPa,5 kN
      Long,single-lap,20 mm,25 mm,Glue,12 MPa,9 kN
      """;

  private static final String FATIGUED =
      """
      joint,type,overlap,width,lap shear strength,shear load,cyclic,stress ratio,repeats,\
      S-N factor,S-N exponent,S-N highest factor,S-N longest life
      Lap,single-lap,20 mm,25 mm,20 MPa,900 N,yes,0,1e6,0.4,10,0.6,1e7
      """;

  private static final String SPECIMEN =
      """
      joint,type,overlap,width,bondline,free length,adhesive,shear load,cyclic,stress ratio,\
      adherend 1 material,adherend 1 thickness,design methods
      Strap,cracked-lap-shear,254 mm,25.4 mm,0.25 mm,127 mm,FM-300,9 kN,yes,0.1,\
      Aluminium 2024-T3,2 mm,debond-beam
      """;

  /** Labels and texts in turn, for the studies that have no answer without them. */
  private static final Map<String, List<String>> ENTRIES =
      Map.of(
          "sweep", List.of("Steps", "2"),
          "scatter", List.of("CoV", "10", "Samples", "50"),
          "cycles", List.of("Or paste cells", "load [kN]\n-2\n1\n-3\n5\n-1"),
          "spectrum", List.of("Or paste cells", "load [kN]\n-2\n1\n-3\n5\n-1"),
          "fit-sn",
              List.of(
                  "Static strength",
                  "23",
                  "Or paste cells",
                  "stress [MPa],cycles\n14,9e3\n14,2e4\n12,6e4\n12,15e4\n10,4e5\n10,13e5"),
          "growth", List.of("Grow to", "5"),
          "basis", List.of("Or paste cells", "lap shear strength [MPa]\n20\n21\n22\n23\n24"),
          "fit-growth",
              List.of(
                  "Or paste cells",
                  "G [J/m2]\tda/dN [mm/cycle]\n50\t1e-6\n100\t1.9e-5\n150\t7e-5\n200\t2.56e-4"));

  /** A study that keeps the document which it has handed to the workbench. */
  private record Overheard(Study study, AtomicReference<Document> last) implements Study {
    @Override
    public Description description() {
      return study.description();
    }

    @Override
    public void answer(Request request, Answer out) {
      study.answer(request, out);
    }

    @Override
    public Document run(Request request, Optional<Consumer<Document>> watcher) {
      Document document = study.run(request, watcher);
      last.set(document);
      return document;
    }
  }

  static Stream<Named<Study>> studies() {
    return Stream.of(Studies.all(), List.of(BondStep.values()), List.of(DebondStep.values()))
        .<Study>flatMap(List::stream)
        .map(study -> Named.of(study.description().title(), study));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void theWorkbenchTheTerminalAndTheReportDrawAllOfIt(Study asked, @TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    String id = asked.description().id();
    OpenProject project =
        User.open(
            Files.writeString(
                folder.resolve("joint.csv"),
                asked instanceof DebondStep || List.of("threshold", "growth").contains(id)
                    ? SPECIMEN
                    : id.equals("calibrate") ? TESTED : id.equals("life") ? FATIGUED : LAP));
    Overheard study = new Overheard(asked, new AtomicReference<>());
    User.act(
        () -> {
          TaskDialog dialog = TaskDialog.large(id);
          StudyForm form =
              new StudyForm(study, ParameterValues.NONE, () -> project, dialog::refresh);
          dialog.step(rows -> form.addTo(rows, section -> {}), form::question).open();
        });
    if (id.equals("calibrate")) {
      User.press("Lap shear strength");
    }
    User.unfold("Options");
    for (List<String> left = ENTRIES.getOrDefault(id, List.of());
        !left.isEmpty();
        left = left.subList(2, left.size())) {
      Task.answer();
      Task.enter(left.get(0), left.get(1));
    }
    StringBuilder workbench = new StringBuilder(Task.answer());
    Document document = study.last.get();
    assertThat(document).as("the document behind: %s", workbench).isNotNull();

    List<String> words = new ArrayList<>();
    for (Block block : document.blocks()) {
      switch (block) {
        case Block.Heading heading -> words.add(heading.words());
        case Block.Banner banner -> words.add(banner.words());
        case Block.Paragraph paragraph -> words.add(paragraph.text().words());
        case Block.Caution caution -> words.add(caution.words());
        case Block.Links links -> words.add(links.words().replaceFirst("\\.$", ""));
        case Block.Bullets bullets -> bullets.items().forEach(item -> words.add(item.words()));
        case Block.Table sentences when sentences.head().isEmpty() ->
            sentences.rows().forEach(row -> words.add(row.getLast().words()));
        case Block.Table table -> {
          Task.show(
              table.title().isEmpty()
                  ? "By " + table.head().getFirst().words().toLowerCase(Locale.ROOT)
                  : table.title());
          workbench.append(User.rows(table.head().getFirst().words()));
          table.rows().stream()
              .flatMap(List::stream)
              .filter(cell -> cell.number().isPresent())
              .forEach(cell -> words.add(cell.words()));
        }
        case Block.Plot plot -> {
          Task.show(plot.chart().title());
          assertThat(Task.chart()).isEqualTo(plot.chart());
          EveryRenderer.draws(plot.chart());
        }
        case Block.Proposal proposal -> {
          proposal.cautions().forEach(caution -> assertThat(workbench).contains(named(caution)));
          assertThat(
                  proposal.main()
                      ? Task.canPress(proposal.label())
                      : workbench.indexOf(proposal.label()) >= 0)
              .as(proposal.label())
              .isTrue();
        }
        default -> {}
      }
    }
    List<String> expected = words.stream().map(ThreeFrontsTest::letters).toList();
    assertThat(expected).hasSizeGreaterThan(1);
    assertThat(letters(workbench.toString()))
        .contains(
            words.stream().map(ThreeFrontsTest::named).map(ThreeFrontsTest::letters).toList());
    assertThat(letters(terminal(document))).contains(expected);
    assertThat(letters(report(document))).contains(expected);
  }

  /** The other fronts export nothing that draws, so they are reached through their bundles. */
  private static String terminal(Document document) throws ReflectiveOperationException {
    Object page = load("cli", "text.TextPage").getConstructor().newInstance();
    for (Block block : document.blocks()) {
      page.getClass().getMethod("draw", Block.class).invoke(page, block);
    }
    return page.toString();
  }

  private static String report(Document document) throws ReflectiveOperationException {
    Object printed =
        load("report", "PrintLayout")
            .getMethod("of", Document.class, UnitSystem.class)
            .invoke(null, document, UnitSystem.SI);
    byte[] html =
        (byte[])
            load("report", "html.HtmlWriter")
                .getMethod("write", Document.class)
                .invoke(null, printed);
    return new String(html, StandardCharsets.UTF_8)
        .replaceAll("(?s)<svg.*?</svg>|<[^>]*>", "")
        .replace("&quot;", "\"")
        .replace("&#39;", "'");
  }

  private static Class<?> load(String bundle, String name) throws ClassNotFoundException {
    return Platform.getBundle("org.lapwing." + bundle)
        .loadClass("org.lapwing." + bundle + ".internal." + name);
  }

  /** A screen calls the methods by their names. */
  private static String named(String text) {
    return Words.withNames(text, User.see(User::session).engine().methods());
  }

  /** Lines wrap differently on each front. */
  private static String letters(String text) {
    return text.replaceAll("\\s+", "");
  }
}
