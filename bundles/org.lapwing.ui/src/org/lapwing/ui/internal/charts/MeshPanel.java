package org.lapwing.ui.internal.charts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.method.MeshField;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.figures.internal.mesh.DeformedMesh;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.AnalysisPhase;
import org.lapwing.ui.internal.session.SelectedResults;
import org.lapwing.ui.internal.session.Session;

/** The deformed mesh of the selected case, from any method that returns one. */
public final class MeshPanel extends Composite {
  private static final List<Integer> MAGNIFICATIONS = List.of(0, 1, 5, 20, 100);

  /** One contour of one method. */
  private record Offer(
      String title, MeshField field, MeshField.Contour contour, boolean design, boolean stale) {}

  private final Session session;
  private final TitleCombo choice;
  private final Combo magnification;
  private final ResultCaption caption;
  private final MeshCanvas canvas;
  private final List<IAction> actions;
  private String wanted = "";

  /** An empty one, until it is refreshed. */
  public MeshPanel(Composite parent, Session session) {
    super(parent, SWT.NONE);
    this.session = session;
    setBackground(Palette.background());
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 3).spacing(4, 2).applyTo(this);
    choice = new TitleCombo(this, "Contour", 0.56, this::choose);
    magnification = new Combo(this, SWT.READ_ONLY);
    magnification.setFont(Palette.smaller(1));
    magnification.setToolTipText("Magnification of the displacements");
    AccessibleName.name(magnification, magnification::getToolTipText);
    MAGNIFICATIONS.forEach(factor -> magnification.add("× " + factor));
    magnification.select(1);
    magnification.addListener(SWT.Selection, event -> refresh());
    caption = new ResultCaption(this);
    canvas = new MeshCanvas(this);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(canvas);
    actions =
        List.of(
            new ChartAction("Zoom to the &Tip", Icon.DEBOND, () -> canvas.look(false)),
            new ChartAction("Show &All", Icon.ZOOM_FIT, () -> canvas.look(true)),
            new ChartAction(
                "Export &Picture…",
                Icon.EXPORT,
                () -> ChartExport.ask(canvas.getShell(), choice.chosen(), this::export, "png")));
    MenuManager menu = new MenuManager();
    actions.forEach(menu::add);
    FigureTools.add(canvas, actions);
    canvas.setMenu(menu.createContextMenu(canvas));
    canvas.addListener(SWT.Dispose, event -> menu.dispose());
  }

  /** The picture's control. */
  public MeshCanvas canvas() {
    return canvas;
  }

  /** The title of the contour in view. */
  public String contour() {
    return choice.chosen();
  }

  private void choose(String title) {
    wanted = title;
    refresh();
  }

  private void export(Path file) throws IOException {
    String subject =
        session
            .results()
            .map(shown -> (shown.stale() ? "Stale: " : "") + Words.name(shown.result().subject()))
            .orElse("");
    String title = "%s. %s. Displacements %s.";
    canvas.export(title.formatted(subject, choice.chosen(), magnification.getText()), file);
  }

  /** Shows the mesh of the selection as it is now. */
  public void refresh() {
    Optional<SelectedResults> results = session.results();
    List<Offer> offers = new ArrayList<>();
    results.ifPresent(
        shown -> {
          shown.result().results().forEach(result -> addOffers(result, shown.stale(), offers));
          shown.outdated().forEach(result -> addOffers(result, true, offers));
        });
    // A design method's mesh comes first; in it, the shear shows the adhesive best.
    offers.sort(Comparator.comparing(offer -> !offer.design));
    List<String> titles = offers.stream().map(Offer::title).toList();
    String usual =
        offers.stream()
            .filter(offer -> offer.contour.quantity().equals(Quantity.SHEAR))
            .map(Offer::title)
            .findFirst()
            .orElse("");
    choice.offer(titles, titles.contains(wanted) ? wanted : usual);
    magnification.setEnabled(!offers.isEmpty());
    actions.forEach(action -> action.setEnabled(!offers.isEmpty()));
    if (offers.isEmpty()) {
      caption.say("", false);
      canvas.showMessage(results.map(this::excuse).orElseGet(() -> ResultCaption.waiting(session)));
      return;
    }
    Offer offer = offers.get(titles.indexOf(choice.chosen()));
    caption.show(offer.stale);
    DeformedMesh mesh =
        new DeformedMesh(offer.field, MAGNIFICATIONS.get(magnification.getSelectionIndex()));
    canvas.show(new MeshCanvas.Content(mesh, offer.contour, session.units()));
  }

  private static void addOffers(MethodResult result, boolean stale, List<Offer> offers) {
    Optional<MeshField> field = result.outcome().field();
    for (MeshField.Contour contour : field.map(MeshField::contours).orElse(List.of())) {
      String title = contour.quantity().label() + " (" + result.method().name() + ")";
      offers.add(new Offer(title, field.orElseThrow(), contour, result.design(), stale));
    }
  }

  private String excuse(SelectedResults shown) {
    if (shown.result().pending().isEmpty()) {
      return "No method gives a mesh for this case. Working says why.";
    }
    return session.activity() == AnalysisPhase.IDLE
        ? "The finite elements were stopped."
        : "Solving the finite elements…";
  }
}
