package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.Breakage;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.calibration.Prediction;
import org.lapwing.engine.internal.calibration.TestedCase;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.model.internal.project.TestSpecimen;
import org.lapwing.model.internal.snapshot.Specimens;
import org.lapwing.ui.internal.charts.BackgroundJob;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.fields.Selected;

/** The tests of the selected joint, one a row. */
final class SpecimenTable extends ItemTable<TestSpecimen> {
  private final Selected<JointEntry> joint;
  private List<JointDesign> asked = List.of();
  private List<Prediction> predictions = List.of();

  SpecimenTable(JointFields fields) {
    super(fields.project());
    joint = fields::joint;
  }

  void addTo(Form form) {
    form.section("Tests", false, section -> section.add(7, this::fill))
        .titled(
            () -> Optional.of(rows() == 0 ? "Tests" : "Tests: " + Prose.count(rows(), "specimen")));
  }

  private FormRow fill(Composite holder) {
    CellTable table = ToolBars.table(holder, this, "specimen", this::remove);
    BackgroundJob job = new BackgroundJob(table.control());
    return new FormRow() {
      @Override
      public boolean refresh() {
        predict(job, table);
        return table.refresh();
      }

      @Override
      public boolean reveal(Object owner, Object key) {
        return table.reveal(owner, key);
      }
    };
  }

  /** Starts the verdict's methods on the specimens, unless nothing has changed. */
  private void predict(BackgroundJob job, CellTable table) {
    Optional<JointEntry> tested = joint.get().filter(one -> rows() > 0);
    List<JointDesign> now =
        tested.flatMap(one -> project.snapshots().of(one).design()).stream().toList();
    if (!now.equals(asked)) {
      asked = now;
      predictions = List.of();
      Engine engine = project.session().engine().inBackground();
      job.start(
          "Predicting the tests",
          progress ->
              Prediction.byVerdict(
                  new Runner(engine, RunOptions.ALL, progress), TestedCase.in(now), why -> {}),
          share -> {},
          found -> {
            predictions = found;
            table.refresh();
          });
    }
  }

  private Binding ratio(TestSpecimen entry) {
    Optional<Specimen> specimen = Specimens.of(entry);
    String text =
        predictions.stream()
            .filter(one -> specimen.filter(one.tested().specimens()::contains).isPresent())
            .map(
                one ->
                    String.format(Locale.ROOT, "%.2f", one.load() / specimen.orElseThrow().load()))
            .findFirst()
            .orElse("");
    return Binding.of(entry, "ratio", "Predicted ÷ tested", text, typed -> {})
        .withHint("The verdict's failure load, with no safety factor, over the tested load");
  }

  /** The new specimen has the batch and the conditions of the last. */
  @Override
  public void addRow() {
    TestSpecimen added =
        rows() == 0
            ? ProjectFactory.eINSTANCE.createTestSpecimen()
            : EcoreUtil.copy(items().getLast());
    added.setLine(0);
    added.setName("");
    added.setBreakage(Breakage.NOT_STATED);
    ValueAccess.remove(added, Property.TESTED_LOAD);
    edit("Add specimen", all -> all.add(added));
  }

  private void remove(int[] rows) {
    List<TestSpecimen> gone = itemsAt(rows);
    if (!gone.isEmpty()) {
      edit("Remove specimens", all -> all.removeAll(gone));
    }
  }

  private void edit(String label, Consumer<List<TestSpecimen>> change) {
    joint.get().ifPresent(one -> project.history().edit(label, one, () -> change.accept(items())));
  }

  @Override
  List<Field<TestSpecimen>> fields() {
    Stream<Field<TestSpecimen>> first =
        Stream.of(
            text("Specimen", 8, Literals.TEST_SPECIMEN__NAME),
            number(Property.TESTED_LOAD),
            field(Column.result("Predicted\n÷ tested", 6), this::ratio),
            field(Column.text("Failure mode", 10), this::breakage),
            text("Batch", 6, Literals.TEST_SPECIMEN__BATCH),
            field(
                Column.text("Moisture", 5),
                one -> binder.moisture(one, Literals.TEST_SPECIMEN__MOISTURE)),
            field(
                Column.text("Cyclic", 4),
                one -> binder.flag(one, Literals.TEST_SPECIMEN__CYCLIC, "Cyclic")));
    return Stream.concat(first, Specimen.CONDITIONS.stream().map(this::number)).toList();
  }

  private Binding breakage(TestSpecimen specimen) {
    return binder.choice(
        specimen,
        Literals.TEST_SPECIMEN__BREAKAGE,
        "Failure mode",
        List.of(Breakage.values()),
        way -> way.id().replace('-', ' '));
  }

  private Field<TestSpecimen> text(String title, int width, EAttribute feature) {
    return field(Column.text(title, width), one -> binder.text(one, feature, title));
  }

  private Field<TestSpecimen> number(Property property) {
    return field(Column.number(binder.titleOf(property)), one -> binder.value(one, property));
  }

  @Override
  List<TestSpecimen> items() {
    return joint.get().<List<TestSpecimen>>map(JointEntry::getSpecimens).orElse(List.of());
  }
}
