package org.lapwing.ui.internal.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.guided.GuidedTask;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.pages.EditorPage;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.ProjectSelection;

/** The editor of one project: its verdict, above pages of forms. */
public final class ProjectEditor extends MultiPageEditorPart implements ISaveablePart2 {
  static final String ID = "org.lapwing.ui.editors.project";

  private final Map<EditorTab, EditorPage> pages = new EnumMap<>(EditorTab.class);

  private Runnable showVerdict = () -> {};
  private boolean wasDirty;
  private final Map<EditorTab, Control> focused = new EnumMap<>(EditorTab.class);

  /** The project that is edited. */
  public OpenProject project() {
    return ((ProjectInput) getEditorInput()).project();
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    setPartName(input.getName());
    project().setNavigator(this::reveal);
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    VerdictBar verdict = new VerdictBar(parent, project());
    showVerdict = () -> verdict.show(tab());
    new DiskNotice(parent, this);
    new RecoveryKeeper(parent, project());
    Composite container = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
    project().session().onEdit(parent, this::edited);
    project().session().listen(parent, this::showResults);
    PendingText.listen(parent, this::updateTitle);
    Listener remember =
        event -> {
          for (Control at = (Control) event.widget; at != null; at = at.getParent()) {
            if (getActivePage() >= 0 && at == getControl(getActivePage())) {
              focused.put(tab(), (Control) event.widget);
            }
          }
        };
    parent.getDisplay().addFilter(SWT.FocusIn, remember);
    parent.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.FocusIn, remember));
    return container;
  }

  @Override
  protected void createPages() {
    for (EditorTab tab : EditorTab.values()) {
      Composite holder = new Composite(getContainer(), SWT.NONE);
      holder.setLayout(new FillLayout());
      holder.setBackground(Palette.background());
      setPageText(addPage(holder), tab.label() + "  ");
      setPageImage(tab.ordinal(), tab.icon().image());
    }
    CTabFolder folder = (CTabFolder) getContainer();
    folder.setBackground(Palette.panel());
    folder.setForeground(Palette.text());
    folder.setSelectionBackground(Palette.background());
    folder.setSelectionForeground(Palette.text());

    setActivePage(
        (project().model().getJoints().size() > 1 ? EditorTab.OVERVIEW : EditorTab.JOINT)
            .ordinal());
  }

  @Override
  protected void pageChange(int index) {
    PendingText.commit();
    Composite holder = (Composite) getControl(index);
    boolean first = !pages.containsKey(tab());
    pages.computeIfAbsent(tab(), tab -> tab.create(holder, project())).refresh();
    if (first) {
      holder.layout();
    }
    showResults();
    super.pageChange(index);
  }

  /** Back in the editor, the user goes on where they were, and not at the top of the page. */
  @Override
  public void setFocus() {
    Control last = focused.get(tab());
    if (last == null || last.isDisposed() || !last.setFocus()) {
      super.setFocus();
    }
  }

  @Override
  public int promptToSaveOnClose() {
    String news = project().title() + " has unsaved edits.";
    return switch (Dialogs.choice("Save Before Closing", news, "Save", "Don't Save", "Cancel")) {
      case 0 -> YES;
      case 1 -> NO;
      default -> CANCEL;
    };
  }

  @Override
  public boolean isDirty() {
    return project().isDirty() || (PendingText.isPending() && isInFront());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!ProjectSaver.save(project())) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    ProjectSaver.saveAs(project());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  private EditorTab tab() {
    return EditorTab.values()[Math.max(0, getActivePage())];
  }

  private boolean isInFront() {
    return project().session().project().equals(Optional.of(project()));
  }

  private void edited() {
    updateTitle();
    if (isInFront()) {
      Optional.ofNullable(pages.get(tab())).ifPresent(EditorPage::refresh);
    }
  }

  private void showResults() {
    if (isInFront()) {
      showVerdict.run();
      Optional.ofNullable(pages.get(tab())).ifPresent(EditorPage::showResults);
    }
  }

  private void updateTitle() {
    setPartName(project().title());
    if (wasDirty != isDirty()) {
      wasDirty = !wasDirty;
      firePropertyChange(IEditorPart.PROP_DIRTY);
    }
  }

  private void reveal(Object owner, Object key) {
    if (owner instanceof ProjectSelection) {
      if (tab() != EditorTab.JOINT) {
        setActivePage(EditorTab.JOINT.ordinal());
      }
      return;
    }
    if (key instanceof EditorTab task) {
      setActivePage(task.ordinal());
      getSite().getPage().activate(this);
    }
    // A guided task has the fields of several pages, and is not left for one that it has itself.
    if (key != OpenProject.PAGE
        && pages.get(tab()) instanceof GuidedTask<?> task
        && task.reveal(owner, key)) {
      return;
    }
    Optional<Entry> entry = Entries.around((EObject) owner);
    if (owner instanceof Loading loading
        && loading.getLoadCase() != null
        && loading.eContainer() instanceof JointEntry joint) {
      project().selection().select(joint, loading.getLoadCase());
    } else {
      entry
          .filter(one -> !project().selection().entries().equals(List.of(one)))
          .ifPresent(one -> project().selection().select(List.of(one)));
    }
    boolean library = key == ProjectPackage.Literals.PROJECT__LIBRARY;
    EditorTab tab =
        entry.map(EditorTab::of).orElse(library ? EditorTab.LIBRARY : EditorTab.OVERVIEW);
    if (tab != tab()) {
      setActivePage(tab.ordinal());
    }
    if (key != OpenProject.PAGE) {
      getSite().getPage().activate(this);
      Objects.requireNonNull(pages.get(tab)).reveal(owner, key);
    }
  }
}
