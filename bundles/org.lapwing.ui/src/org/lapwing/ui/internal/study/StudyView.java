package org.lapwing.ui.internal.study;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.studies.internal.Studies;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.SavedStudy;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.ui.internal.document.DocumentPane;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.Session;

/**
 * One study beside the editor: its document for the project in front, and its form. It works anew
 * after each edit, for as long as it is in sight.
 */
public final class StudyView extends ViewPart {
  /** The view's id. Its secondary id is the study's. */
  public static final String ID = "org.lapwing.ui.study";

  private Session session;
  private Study study;
  private OpenProject blank;
  private SashForm sash;
  private Form form;
  private StudyForm fields;
  private DocumentPane pane;
  private int dividedAt;
  private Optional<StudyEntry> saved = Optional.empty();

  /** All that the document depends on besides the form, when it was last asked for. */
  private List<Object> askedOf = List.of();

  /** Shows a study's view. One that is open keeps its entries. */
  public static StudyView show(IWorkbenchPage page, Study study) {
    try {
      return (StudyView) page.showView(ID, study.description().id(), IWorkbenchPage.VIEW_ACTIVATE);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Shows a study that a project keeps, or says why it cannot. */
  public static void show(IWorkbenchPage page, StudyEntry entry) {
    try {
      Study study = Studies.withId(entry.getKind());
      ParameterValues values =
          SavedStudy.read(study, entry, Session.of(page.getWorkbenchWindow()).engine().methods());
      show(page, study).fill(values, Optional.of(entry));
    } catch (InvalidValueException e) {
      Dialogs.refuse("Study Not Opened", Labels.nameOf(entry) + ": " + e.getMessage());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    session = Session.of(getSite());
    study = Studies.withId(getViewSite().getSecondaryId());
    blank = new OpenProject(session, Entries.project(), Optional.empty(), "");
    setPartName(study.description().title());
    setTitleToolTip(study.description().summary());
    sash = new SashForm(parent, SWT.VERTICAL | SWT.SMOOTH);
    sash.setBackground(Palette.line());
    sash.setSashWidth(2);

    pane = new DocumentPane(sash, session);
    fill(ParameterValues.NONE, Optional.empty());
    sash.addListener(SWT.Resize, event -> divide());
    session.onEdit(sash, this::follow);
    IPartListener2 sight =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            follow();
          }

          @Override
          public void partHidden(IWorkbenchPartReference part) {
            if (part.getPart(false) == StudyView.this && pane.isBusy()) {
              askedOf = List.of();
              pane.stop();
            }
          }
        };
    getSite().getPage().addPartListener(sight);
    sash.addListener(SWT.Dispose, event -> getSite().getPage().removePartListener(sight));
  }

  @Override
  public void setFocus() {
    form.control().setFocus();
  }

  /** Makes the form anew, with these values. */
  void fill(ParameterValues values, Optional<StudyEntry> entry) {
    saved = entry;
    fields = new StudyForm(study, values, this::project, this::ask);
    entry.ifPresent(fields.scope()::read);
    if (sash.getChildren().length > 1) {
      form.control().dispose();
    }
    form = new Form(sash);
    fields.addTo(form, this::addKeeping);
    form.onHeight(() -> sash.getDisplay().asyncExec(this::followForm));
    ask();
    divide();
  }

  private OpenProject project() {
    return session.project().orElse(blank);
  }

  private List<Object> subject() {
    OpenProject project = project();
    return List.of(
        project,
        project.history().revision(),
        project.teamLibrary(),
        project.units(),
        fields.scope().joint(),
        fields.scope().loadCase());
  }

  private void follow() {
    if (getSite().getPage().isPartVisible(this) && !subject().equals(askedOf)) {
      ask();
    }
  }

  private void ask() {
    askedOf = subject();
    form.refresh();
    pane.follow(() -> fields.question());
  }

  /**
   * A section that is folded gives its room to the document. A sash that was dragged stays till
   * then.
   */
  private void followForm() {
    if (!sash.isDisposed() && form.height() != dividedAt) {
      divide();
    }
  }

  /** The answer leads. The form stands beside it in a wide view, and else takes half at most. */
  private void divide() {
    dividedAt = form.height();
    Point size = sash.getSize();
    boolean wide = size.x > Form.chars(sash, 100);
    int room = Math.max(2, wide ? size.x : size.y);
    // GTK complains of a scroll bar that has no room, as before the form's first layout.
    int wanted = wide ? Form.chars(sash, 48) : Math.max(form.height(), Form.chars(sash, 10));
    int share = Math.clamp(wanted, 1, Math.max(1, wide ? room * 2 / 5 : room / 2));
    sash.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
    sash.setWeights(room - share, share);
  }

  /** The entry that the form came from, while the project in front has it. */
  private Optional<StudyEntry> kept() {
    return saved.filter(entry -> entry.eContainer() == project().model());
  }

  private void addKeeping(FormSection section) {
    section.text(() -> kept().map(entry -> new Binder(project()).name(entry).withLabel("Kept as")));
    section.prose(
        text -> {
          text.line(Icon.SAVE);
          kept()
              .ifPresent(
                  entry -> text.link("Update it", () -> keep(Optional.of(entry))).text("    "));
          text.link(
              kept().isPresent() ? "Keep as another" : "Keep with the project",
              () -> keep(Optional.empty()));
        });
  }

  /** Adds the study to the project, or updates it there, as one edit. */
  private void keep(Optional<StudyEntry> existing) {
    PendingText.commit();
    pane.attempt(() -> store(existing));
  }

  private void store(Optional<StudyEntry> existing) {
    OpenProject project =
        session.project().orElseThrow(() -> Answer.refusal("Open a project to keep the study in."));
    ParameterValues values = fields.values();
    var missing = values.missing(study, Parameter.Need.REQUIRED);
    if (!missing.isEmpty()) {
      throw Answer.refusal("To keep the study, give \"{}\".", missing.getFirst().info().label());
    }
    List<StudyEntry> all = project.model().getStudies();
    StudyEntry entry =
        existing.orElseGet(
            () ->
                Entries.study(
                    Entries.freeName(all, study.usualName(values)), study.description().id()));
    Runnable write =
        () -> {
          fields.scope().write(entry);
          SavedStudy.write(study, values, entry);
          if (existing.isEmpty()) {
            all.add(entry);
          }
        };
    project.history().edit("Keep study", project.model(), write);
    saved = Optional.of(entry);
    fields.scope().read(entry);
    ask();
  }
}
