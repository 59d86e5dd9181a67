package org.lapwing.ui.internal.editor;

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
  OVERVIEW("Overview", Icon.COMPARE),
  JOINT("Joint", Icon.JOINT),
  ADHESIVES("Adhesives", Icon.ADHESIVE),
  MATERIALS("Materials", Icon.MATERIAL),
  LAMINATES("Laminates", Icon.LAMINATE),
  LOAD_CASES("Load cases", Icon.LOAD_CASE),
  LIBRARY("Library", Icon.LIBRARY),
  SIZE_A_BOND("Size a bond", Icon.SIZE),
  DEBONDING("Debonding", Icon.DEBOND),
  CALIBRATE("Calibrate", Icon.CHART);

  private final String label;
  private final Icon icon;

  EditorTab(String label, Icon icon) {
    this.label = label;
    this.icon = icon;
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
    return switch (this) {
      case OVERVIEW -> new OverviewPage(parent, project);
      case JOINT -> new SelectedJointsPage(parent, project);
      case ADHESIVES -> AdhesivesPage.create(parent, project);
      case MATERIALS -> MaterialsPage.create(parent, project);
      case LAMINATES -> LaminatesPage.create(parent, project);
      case LOAD_CASES -> LoadCasesPage.create(parent, project);
      case LIBRARY -> new LibraryPage(parent, project);
      case SIZE_A_BOND -> new SizeBond(parent, project);
      case DEBONDING -> new DesignAgainstDebonding(parent, project);
      case CALIBRATE -> new CalibrateOnCoupons(parent, project);
    };
  }
}
