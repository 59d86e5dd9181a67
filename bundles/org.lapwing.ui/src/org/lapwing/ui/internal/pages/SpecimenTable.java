package org.lapwing.ui.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.Breakage;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.material.Moisture;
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
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.fields.TableContent;

/** The tests of the selected joint, one a row. */
final class SpecimenTable implements TableContent {
  private record Part(Column column, Function<TestSpecimen, Binding> binding) {}

  private final JointFields fields;
  private final Binder binder;
  private List<JointDesign> asked = List.of();
  private List<Prediction> predictions = List.of();

  SpecimenTable(JointFields fields) {
    this.fields = fields;
    binder = fields.binder();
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
    List<JointDesign> now =
        fields
            .joint()
            .filter(joint -> rows() > 0)
            .flatMap(joint -> fields.project().snapshots().of(joint).design())
            .stream()
            .toList();
    if (!now.equals(asked)) {
      asked = now;
      predictions = List.of();
      Engine engine = fields.project().session().engine().inBackground();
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

  @Override
  public List<Column> columns() {
    return parts().stream().map(Part::column).toList();
  }

  @Override
  public int rows() {
    return specimens().size();
  }

  @Override
  public Optional<Binding> cell(int row, int column) {
    return Optional.of(parts().get(column).binding.apply(specimens().get(row)));
  }

  @Override
  public void asOneEdit(String label, Runnable entries) {
    fields.project().history().asOneEdit(label, entries);
  }

  /** The new specimen has the batch and the conditions of the last. */
  @Override
  public void addRow() {
    TestSpecimen added =
        rows() == 0
            ? ProjectFactory.eINSTANCE.createTestSpecimen()
            : EcoreUtil.copy(specimens().getLast());
    added.setLine(0);
    added.setName("");
    added.setBreakage(Breakage.NOT_STATED);
    ValueAccess.remove(added, Property.TESTED_LOAD);
    edit("Add specimen", all -> all.add(added));
  }

  private void remove(int[] rows) {
    List<TestSpecimen> gone = Arrays.stream(rows).mapToObj(specimens()::get).toList();
    if (!gone.isEmpty()) {
      edit("Remove specimens", all -> all.removeAll(gone));
    }
  }

  private void edit(String label, Consumer<List<TestSpecimen>> change) {
    fields
        .joint()
        .ifPresent(
            joint ->
                fields
                    .project()
                    .history()
                    .edit(label, joint, () -> change.accept(joint.getSpecimens())));
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    parts.add(
        new Part(
            Column.text("Specimen", 8),
            one -> binder.text(one, Literals.TEST_SPECIMEN__NAME, "Specimen")));
    parts.add(number(Property.TESTED_LOAD));
    parts.add(new Part(Column.result("Predicted\n÷ tested", 6), this::ratio));
    parts.add(
        new Part(
            Column.text("Failure mode", 10),
            one ->
                binder.choice(
                    one,
                    Literals.TEST_SPECIMEN__BREAKAGE,
                    "Failure mode",
                    List.of(Breakage.values()),
                    way -> way.id().replace('-', ' '))));
    parts.add(
        new Part(
            Column.text("Batch", 6),
            one -> binder.text(one, Literals.TEST_SPECIMEN__BATCH, "Batch")));
    parts.add(
        new Part(
            Column.text("Moisture", 5),
            one ->
                binder.choice(
                    one,
                    Literals.TEST_SPECIMEN__MOISTURE,
                    "Moisture",
                    List.of(Moisture.values()),
                    Moisture::id)));
    parts.add(
        new Part(
            Column.text("Cyclic", 4),
            one -> binder.flag(one, Literals.TEST_SPECIMEN__CYCLIC, "Cyclic")));
    Specimen.CONDITIONS.forEach(condition -> parts.add(number(condition)));
    return parts;
  }

  private Part number(Property property) {
    return new Part(Column.number(binder.titleOf(property)), one -> binder.value(one, property));
  }

  private List<TestSpecimen> specimens() {
    return fields.joint().<List<TestSpecimen>>map(JointEntry::getSpecimens).orElse(List.of());
  }
}
