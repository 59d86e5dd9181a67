package org.lapwing.model.internal.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;

/** Undoable edits, for any EMF command stack. They need no editing domain. */
public final class Edits {
  private Edits() {}

  /** Sets a number in the internal unit. The old source goes, unless the number is the same. */
  public static Command set(Valued holder, PropertyKey property, double number) {
    boolean same = ValueAccess.number(holder, property).equals(OptionalDouble.of(number));
    return set(holder, property, number, same ? ValueAccess.source(holder, property) : "");
  }

  /** Sets a number in the internal unit, with its source. */
  public static Command set(Valued holder, PropertyKey property, double number, String source) {
    return replace(holder, property, ValueAccess.valueOf(property, number, source));
  }

  /**
   * Takes what a user typed in a field that shows a unit. Blank text makes the property unknown,
   * and text that is no valid value is kept as a draft. A force for each length becomes the running
   * load.
   */
  public static Command enter(Valued holder, PropertyKey property, String typed, Unit shown) {
    if (Names.tidy(typed).isEmpty()) {
      return clear(holder, property);
    }
    try {
      Optional<Property> running =
          property instanceof Property own ? own.perWidth() : Optional.empty();
      if (running.isPresent() && Quantities.isPerLength(typed)) {
        double perWidth = Quantities.parse(typed, Dimension.LINE_LOAD);
        return running.get().valid().contains(perWidth)
            ? clear(holder, property).chain(set(holder, running.get(), perWidth))
            : draft(holder, property, typed);
      }
      double number = Quantities.parse(typed, property.dimension(), shown);
      return property.valid().contains(number)
          ? set(holder, property, number)
          : draft(holder, property, typed);
    } catch (TextException e) {
      return draft(holder, property, typed);
    }
  }

  /** Keeps an entry that is not valid, as it was typed. What depends on it is not analysed. */
  public static Command draft(Valued holder, PropertyKey property, String typed) {
    Value value = ProjectFactory.eINSTANCE.createValue();
    value.setProperty(PropertyCatalogue.storedName(property));
    value.setDraft(typed);
    return replace(holder, property, value);
  }

  /** Makes a property unknown. */
  public static Command clear(Valued holder, PropertyKey property) {
    return replace(holder, property, null);
  }

  /** States where a value comes from. It changes nothing where the property is unknown. */
  public static Command source(Valued holder, PropertyKey property, String source) {
    return change(
        "Set the source of " + property.label(),
        holder,
        () -> ValueAccess.find(holder, property).ifPresent(value -> value.setSource(source)));
  }

  /** Sets a name, a choice, a reference or a single part. */
  public static Command set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    return change("Set " + Entries.wordsOf(feature), owner, () -> owner.eSet(feature, value));
  }

  /** Sets one of a joint's method settings as typed; blank text restores the default. */
  public static Command setting(JointEntry joint, String method, String key, String typed) {
    return change(
        "Set " + key,
        joint,
        () -> {
          joint.getSettings().removeIf(s -> s.getMethod().equals(method) && s.getKey().equals(key));
          if (!typed.isBlank()) {
            joint.getSettings().add(Entries.setting(method, key, typed));
          }
        });
  }

  /** Adds an entry to its list in the project. */
  public static Command add(Project project, Entry entry) {
    List<Entry> list = Entries.listFor(project, entry);
    return new AbstractCommand("Add " + Entries.kindOf(entry)) {
      @Override
      protected boolean prepare() {
        return true;
      }

      @Override
      public void execute() {
        list.add(entry);
      }

      @Override
      public void undo() {
        list.remove(entry);
      }

      @Override
      public void redo() {
        execute();
      }

      @Override
      public Collection<?> getAffectedObjects() {
        return List.of(entry);
      }
    };
  }

  /**
   * Deletes entries, with the loads of a deleted load case and the studies of what is deleted. A
   * joint that used a deleted material is left with none.
   */
  public static Command delete(Project project, Collection<? extends Entry> entries) {
    Set<Entry> gone = new HashSet<>(entries);
    return change(
        "Delete",
        project,
        () -> {
          project
              .getStudies()
              .removeIf(s -> gone.contains(s.getJoint()) || gone.contains(s.getLoadCase()));
          for (JointEntry joint : project.getJoints()) {
            if (!gone.contains(joint)) {
              joint.getLoadings().removeIf(loading -> gone.contains(loading.getLoadCase()));
            }
          }
          EcoreUtil.deleteAll(gone, false);
        });
  }

  /**
   * Any change as one command. If the change throws, what it did is taken back.
   *
   * @param scope holds everything that is changed; the smaller, the quicker
   */
  public static Command change(String label, EObject scope, Runnable change) {
    return new Recorded(label, scope, change);
  }

  private static Command replace(Valued holder, PropertyKey property, @Nullable Value value) {
    return change(
        "Set " + property.label(), holder, () -> ValueAccess.replace(holder, property, value));
  }

  private static final class Recorded extends AbstractCommand {
    private final EObject scope;
    private final Runnable change;
    private @Nullable ChangeDescription record;

    Recorded(String label, EObject scope, Runnable change) {
      super(label);
      this.scope = scope;
      this.change = change;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      ChangeRecorder recorder = new ChangeRecorder(scope);
      try {
        change.run();
        record = released(recorder.endRecording());
      } catch (RuntimeException e) {
        released(recorder.endRecording()).apply();
        throw e;
      } finally {
        recorder.dispose();
      }
    }

    @Override
    public void undo() {
      ChangeDescription done = Objects.requireNonNull(record);
      done.applyAndReverse();
      released(done);
    }

    /**
     * A record adopts whatever has no container, even the project, and would so become its root.
     */
    private static ChangeDescription released(ChangeDescription record) {
      record.getObjectsToAttach().clear();
      return record;
    }

    @Override
    public void redo() {
      undo();
    }

    @Override
    public Collection<?> getAffectedObjects() {
      return List.of(scope);
    }
  }
}
