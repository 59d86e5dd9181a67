package org.lapwing.ui.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.results.CaseCharts;
import org.lapwing.figures.internal.results.InteractionChart;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Results;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.charts.renderer.Plot;

/** The charts and the mesh of a joint in the real workbench. */
@ExtendWith(RealWorkbench.class)
class ChartPanelTest {
  private static final String SHEAR = "Shear stress along the bond";

  @TempDir Path folder;

  @Test
  void theChartFollowsEditsAndUnitsAndIsMarkedWhenStale() throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.turnTo("Joint");
    ChartPanel view = view("Chart", ChartPanel.class);
    User.act(() -> view.choose(SHEAR));

    User.enter("Overlap", "50.8 mm");
    assertThat(endOfTheBond(view)).isCloseTo(50.8, within(1e-9));
    assertThat(User.see(view::caption)).doesNotContain("Stale");

    User.act(() -> User.session().setUnits(UnitSystem.US));
    User.settle();
    assertThat(endOfTheBond(view)).isCloseTo(2, within(1e-9));

    User.enter("Overlap", "long");
    assertThat(User.see(view::caption)).startsWith("Stale");
    assertThat(endOfTheBond(view)).isCloseTo(2, within(1e-9));
  }

  @Test
  void theChartIsExportedAsDataAndAsADrawing() throws IOException {
    User.openExample("bracket.lapwing", folder);
    ChartPanel view = view("Chart", ChartPanel.class);
    User.act(() -> view.choose(SHEAR));

    assertThat(export(view, "chart.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("Position along the bond [mm],Shear stress [MPa]", "Bond area");
    assertThat(export(view, "chart.svg"))
        .content(StandardCharsets.UTF_8)
        .startsWith("<svg")
        .contains(SHEAR);
    assertThatThrownBy(() -> export(view, "chart.bmp")).hasMessageContaining(".png, .svg or .csv");
    assertThat(folder.resolve("chart.bmp")).doesNotExist();
  }

  @Test
  void theEllipseOfMeanStressesPromisesNothingUnderAMoment() throws IOException {
    User.openExample("wall-bracket.lapwing", folder);
    ChartPanel view = view("Chart", ChartPanel.class);
    Supplier<Optional<Chart>> ellipse =
        () -> view.control().chart().filter(chart -> chart.title().equals(InteractionChart.TITLE));
    User.await("a chart", () -> view.control().chart().isPresent());
    assertThat(User.see(ellipse::get)).isEmpty();

    User.act(() -> view.choose(InteractionChart.TITLE));
    User.await("the ellipse", () -> ellipse.get().isPresent());
    assertThat(User.see(ellipse::get).orElseThrow().note()).contains("may fail inside");
  }

  @Test
  void aSpecimenHasItsDebondChartsAndItsMesh() throws IOException {
    User.openExample("nasa-specimens.lapwing", folder);
    ChartPanel charts = view("Chart", ChartPanel.class);
    assertThat(User.see(charts::titles))
        .contains("G total against debond length", "Growth rate against G", CaseCharts.TAPER_TITLE);

    MeshPanel meshes = view("Mesh", MeshPanel.class);
    MeshCanvas mesh = meshes.canvas();
    User.await(
        "the mesh",
        () -> mesh.picture().filter(picture -> picture.levels().size() > 3).isPresent());
    assertThat(User.see(meshes::contour)).startsWith("Shear stress (Debond");
    List<Double> atTheTip = User.see(() -> mesh.picture().orElseThrow().levels());
    Path file = folder.resolve("mesh.png");
    User.act(
        () -> {
          try {
            mesh.export("The tip", file);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    ImageData exported = new ImageLoader().load(file.toString())[0];
    int lowestBand = User.see(() -> mesh.picture().orElseThrow().colour(0));
    RGB band = Plot.colour(new Ink(lowestBand, lowestBand), false).getRGB();
    assertThat(
            IntStream.range(0, exported.width * exported.height)
                .map(i -> exported.getPixel(i % exported.width, i / exported.width))
                .distinct()
                .mapToObj(exported.palette::getRGB))
        .contains(band);
    User.act(() -> User.key(mesh, '0'));
    User.await("the whole mesh", () -> mesh.picture().isPresent());
    assertThat(User.see(() -> mesh.picture().orElseThrow().levels())).isNotEqualTo(atTheTip);
  }

  private static <T extends Control> T view(String tab, Class<T> kind) {
    Results.turnTo(tab);
    return User.see(() -> Results.find(kind));
  }

  private static double endOfTheBond(ChartPanel view) {
    return User.see(
        () -> view.control().chart().orElseThrow().traces().getFirst().points().getLast().x());
  }

  private Path export(ChartPanel view, String name) {
    User.act(
        () -> {
          try {
            view.control().export(folder.resolve(name));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return folder.resolve(name);
  }
}
