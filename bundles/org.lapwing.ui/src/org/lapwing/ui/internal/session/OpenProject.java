package org.lapwing.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.model.internal.snapshot.Snapshots;

/**
 * A project in an editor: its model and its file, with its history, selection and verdicts. Use it
 * on the UI thread.
 */
public final class OpenProject {
  /** As the key of {@link #reveal}: turn to the part's page, and leave the focus where it is. */
  public static final Object PAGE = "page";

  private final Session session;
  private final Project model;
  private final String untitled;
  private final EditHistory history = new EditHistory(this);
  private final ProjectVerdicts verdicts = new ProjectVerdicts(this);
  private final ProjectSelection selection;
  private final Map<Entry, List<Problem>> checked = new HashMap<>();
  private Optional<ProjectFile> file;
  private Optional<Library> teamLibrary = Optional.empty();
  private BiConsumer<Object, Object> navigator = (owner, key) -> {};
  private Snapshots snapshots = new Snapshots();
  private boolean unsaved;

  /**
   * A project that is not shown yet.
   *
   * @param untitled its name while it has no file
   */
  public OpenProject(Session session, Project model, Optional<ProjectFile> file, String untitled) {
    this.session = session;
    this.model = model;
    this.file = file;
    this.untitled = untitled;
    selection = new ProjectSelection(this, model);
  }

  /** The session that analyses it. */
  public Session session() {
    return session;
  }

  /** The units in which its values are shown. */
  public UnitSystem units() {
    return session.units();
  }

  /** The model, to read. */
  public Project model() {
    return model;
  }

  /** The joint with this id, if it has one. */
  public Optional<JointEntry> joint(String id) {
    return model.getJoints().stream().filter(joint -> joint.getId().equals(id)).findFirst();
  }

  /** A copy of the model as it is now, on any thread. */
  public Project copy() {
    return history.read(() -> EcoreUtil.copy(model));
  }

  /** The way to change the model. */
  public EditHistory history() {
    return history;
  }

  /** What is selected. */
  public ProjectSelection selection() {
    return selection;
  }

  /** What the analyses have found. */
  public ProjectVerdicts verdicts() {
    return verdicts;
  }

  /** The joint that the Joint page and the results show. */
  public Optional<JointEntry> currentJoint() {
    return selection.current(model.getJoints());
  }

  /** The results of its selection, once it is in front and there are any. */
  public Optional<SelectedResults> results() {
    return session.results().filter(shown -> shown.selection().project() == this);
  }

  /** Where it was read from or last saved. */
  public Optional<ProjectFile> file() {
    return file;
  }

  /** The file's name, or what stands in for it. */
  public String title() {
    return file.map(known -> String.valueOf(known.path().getFileName())).orElse(untitled);
  }

  /** Whether closing would lose something. */
  public boolean isDirty() {
    return unsaved || history.stack().isSaveNeeded();
  }

  /** Notes that all edits are now in this file. */
  public void savedTo(ProjectFile saved) {
    file = Optional.of(saved);
    unsaved = false;
    history.stack().saveIsDone();
    session.restyled();
  }

  /** Notes that no file holds what the editor has. */
  public void markUnsaved() {
    unsaved = true;
    session.restyled();
  }

  /** Turns the editor to a part of the model, and to the field of a property or a feature. */
  public void reveal(Object owner, Object key) {
    navigator.accept(owner, key);
  }

  /** Says who does {@link #reveal}. */
  public void setNavigator(BiConsumer<Object, Object> editor) {
    navigator = editor;
  }

  /** Takes snapshots of the model as it is now. Do not keep it past an edit. */
  public Snapshots snapshots() {
    return snapshots;
  }

  /** The problems of an entry and of those that it uses, as they are now. */
  public List<Problem> problemsOf(Entry entry) {
    return checked.computeIfAbsent(entry, snapshots::problemsOf);
  }

  /** The built-in library, under the team's if the user has had that read. */
  public Library library() {
    return teamLibrary.map(team -> team.over(Library.builtIn())).orElseGet(Library::builtIn);
  }

  /** The team's library, if it has been read. */
  public Optional<Library> teamLibrary() {
    return teamLibrary;
  }

  /** Offers a team's library in this project's lists. */
  public void setTeamLibrary(Optional<Library> library) {
    teamLibrary = library;
    session.restyled();
  }

  void dropSnapshots() {
    snapshots = new Snapshots();
    checked.clear();
  }
}
