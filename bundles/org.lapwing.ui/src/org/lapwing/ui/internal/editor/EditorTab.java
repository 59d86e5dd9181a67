package org.lapwing.ui.internal.editor;

import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.ui.internal.groups.OverviewPage;
import org.lapwing.ui.internal.groups.SelectedJointsPage;
import org.lapwing.ui.internal.guided.CalibrateOnCoupons;
import org.lapwing.ui.internal.guided.DesignAgainstDebonding;
import org.lapwing.ui.internal.guided.SizeBond;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.pages.AdhesivesPage;
import org.lapwing.ui.internal.pages.EditorPage;
import org.lapwing.ui.internal.pages.LaminatesPage;
import org.lapwing.ui.internal.pages.LibraryPage;
import org.lapwing.ui.internal.pages.LoadCasesPage;
import org.lapwing.ui.internal.pages.MaterialsPage;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * The editor's pages, in their order. As the key of {@link OpenProject#reveal}, one starts its
 * task.
 */
public enum EditorTab {
  OVERVIEW("Overview", Icon.COMPARE, OverviewPage::new),
  JOINT("Joint", Icon.JOINT, SelectedJointsPage::new),
  ADHESIVES("Adhesives", Icon.ADHESIVE, AdhesivesPage::create),
  MATERIALS("Materials", Icon.MATERIAL, MaterialsPage::create),
  LAMINATES("Laminates", Icon.LAMINATE, LaminatesPage::create),
  LOAD_CASES("Load cases", Icon.LOAD_CASE, LoadCasesPage::create),
  LIBRARY("Library", Icon.LIBRARY, LibraryPage::new),
  SIZE_A_BOND("Size a bond", Icon.SIZE, SizeBond::new),
  DEBONDING("Debonding", Icon.DEBOND, DesignAgainstDebonding::new),
  CALIBRATE("Calibrate", Icon.CHART, CalibrateOnCoupons::new);

  private final String label;
  private final Icon icon;
  private final BiFunction<Composite, OpenProject, EditorPage> maker;

  EditorTab(String label, Icon icon, BiFunction<Composite, OpenProject, EditorPage> maker) {
    this.label = label;
    this.icon = icon;
    this.maker = maker;
  }

  /** The page that shows an entry. */
  static EditorTab of(Entry entry) {
    return switch (entry) {
      case JointEntry joint -> JOINT;
      case AdhesiveEntry adhesive -> ADHESIVES;
      case MaterialEntry material -> MATERIALS;
      case LaminateEntry laminate -> LAMINATES;
      case LoadCaseEntry loadCase -> LOAD_CASES;
      default -> OVERVIEW;
    };
  }

  String label() {
    return label;
  }

  Icon icon() {
    return icon;
  }

  EditorPage create(Composite parent, OpenProject project) {
    return maker.apply(parent, project);
  }
}
