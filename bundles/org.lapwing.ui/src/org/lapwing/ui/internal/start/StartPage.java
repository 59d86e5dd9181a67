package org.lapwing.ui.internal.start;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.part.EditorPart;
import org.lapwing.figures.internal.sketch.Sketch;
import org.lapwing.ui.internal.charts.SketchControl;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.editor.RecentFiles;
import org.lapwing.ui.internal.look.CommandRunner;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;

/** The ways to begin: something new, an example, or a recent file. */
public final class StartPage extends EditorPart {
  private static final IEditorInput INPUT = new StartInput();

  private Composite body;

  /** Opens the page, or brings it to the front. */
  public static void show(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, "org.lapwing.ui.editors.start");
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Closes the page, if it is open. */
  public static void hide(IWorkbenchPage page) {
    Optional.ofNullable(page.findEditor(INPUT))
        .ifPresent(editor -> page.closeEditor(editor, false));
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    body = new Composite(scroller, SWT.NONE);
    body.setBackground(Palette.background());
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(36, 22).spacing(56, 22).applyTo(body);
    heading();
    Composite start = column("Start");
    command(start, Icon.NEW_JOINT, "New joint…", "org.lapwing.ui.newJoint");
    command(start, Icon.OPEN, "Open a project…", "org.lapwing.ui.open");
    command(start, Icon.IMPORT, "Import a spreadsheet…", "org.lapwing.ui.import");
    command(start, Icon.MESH, "Import model results…", "org.lapwing.ui.importModel");
    Composite guided = column("Step by step");
    command(guided, Icon.SIZE, "Size a bond", "org.lapwing.ui.sizeBond");
    command(
        guided, Icon.DEBOND, "Design against debonding", "org.lapwing.ui.designAgainstDebonding");
    command(guided, Icon.CHART, "Calibrate on coupons", "org.lapwing.ui.calibrate");
    List<Path> files = RecentFiles.all();
    if (!files.isEmpty()) {
      Composite recent = column("Recent");
      for (Path file : files.subList(0, Math.min(4, files.size()))) {
        String name = String.valueOf(file.getFileName());
        link(recent, Icon.PROJECT, name, () -> Projects.open(file)).setToolTipText(file.toString());
      }
    }
    Composite examples = column("Examples");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(examples);
    Composite cards = new Composite(examples, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(28, 14).applyTo(cards);
    Example.ALL.forEach(example -> example.path().ifPresent(file -> card(cards, example, file)));
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}

  private void heading() {
    Composite heading = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 2).applyTo(heading);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(heading);
    Label logo = new Label(heading, SWT.NONE);
    logo.setImage(Icon.LAPWING_64.image());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Label name = new Label(heading, SWT.NONE);
    name.setText("Lapwing");
    name.setFont(Palette.title());
    GridDataFactory.swtDefaults().grab(false, true).align(SWT.BEGINNING, SWT.END).applyTo(name);
    Label purpose = new Label(heading, SWT.NONE);
    purpose.setText("Does the bonded joint hold? Every method's answer, side by side.");
    purpose.setForeground(Palette.muted());
    GridDataFactory.swtDefaults()
        .grab(false, true)
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .applyTo(purpose);
  }

  private Composite column(String title) {
    Composite column = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(column);
    GridDataFactory.fillDefaults().applyTo(column);
    Label label = new Label(column, SWT.NONE);
    label.setText(title);
    label.setFont(Palette.bold());
    return column;
  }

  private static void command(Composite column, Icon icon, String text, String id) {
    link(column, icon, text, () -> CommandRunner.command(id));
  }

  /** The action runs later, since it may close this page. */
  private static Control link(Composite column, Icon icon, String text, Runnable action) {
    ImageHyperlink link = new ImageHyperlink(column, SWT.NONE);
    link.setImage(icon.image());
    link.setText(text.replace("&", "&&"));
    link.setForeground(Palette.accent());
    link.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> link.getDisplay().asyncExec(action)));
    return link;
  }

  private static void card(Composite cards, Example example, Path file) {
    Composite card = new Composite(cards, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);
    Runnable open = () -> Projects.openCopy(file);
    SketchControl picture = new SketchControl(card);
    picture.show(Sketch.picture(example.type()));
    picture.addListener(SWT.MouseUp, event -> event.display.asyncExec(open));
    GridDataFactory.swtDefaults().hint(170, 84).applyTo(picture);
    link(card, Icon.PROJECT, example.title(), open);
    Label shows = new Label(card, SWT.NONE);
    shows.setText(example.shows());
    shows.setForeground(Palette.muted());
  }
}
