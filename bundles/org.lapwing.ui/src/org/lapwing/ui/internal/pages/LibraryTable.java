package org.lapwing.ui.internal.pages;

import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.units.Dimension;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.AdhesiveData;
import org.lapwing.model.internal.library.EverydayNames;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * Entries with their families and, for an adhesive, the temperatures of its tests and what it has
 * data for. It filters by words, family, data and service temperature.
 */
final class LibraryTable {
  private static final String KNOWN = "●";
  private static final String ELSEWHERE = "○";

  private final OpenProject project;
  private final Text words;
  private final Combo family;
  private final Combo data;
  private final Text temperature;
  private final Label unit;
  private final Label legend;
  private final TableViewer viewer;
  private final Map<Entry, Adhesive> adhesives = new IdentityHashMap<>();
  private List<? extends Entry> all = List.of();
  private OptionalDouble service = OptionalDouble.empty();

  /** Adds one control to the parent. */
  LibraryTable(Composite parent, OpenProject project) {
    this.project = project;
    Composite body = new Composite(parent, SWT.NONE);
    body.setBackground(Palette.background());
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(6).margins(6, 4).spacing(6, 4).applyTo(body);
    words = new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    words.setMessage("Filter the library");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    family = new Combo(body, SWT.READ_ONLY);
    data = new Combo(body, SWT.READ_ONLY);
    data.add("Any data");
    Stream.of(AdhesiveData.values()).forEach(kind -> data.add(kind.label()));
    data.select(0);
    new Label(body, SWT.NONE).setText("In service at");
    temperature = new Text(body, SWT.BORDER);
    temperature.setMessage("any");
    GridDataFactory.swtDefaults().hint(Form.chars(body, 6), SWT.DEFAULT).applyTo(temperature);
    unit = new Label(body, SWT.NONE);
    GridDataFactory.swtDefaults().hint(Form.chars(body, 3), SWT.DEFAULT).applyTo(unit);
    viewer = new TableViewer(body, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    // Until the first layout. GTK complains of a table that is lower than its headings.
    viewer.getTable().setSize(400, 200);
    viewer.getTable().setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(6, 1)
        .hint(40, 40)
        .applyTo(viewer.getTable());
    addColumns();
    legend = new Label(body, SWT.NONE);
    legend.setFont(Palette.smaller(1));
    GridDataFactory.fillDefaults().span(6, 1).hint(40, SWT.DEFAULT).applyTo(legend);
    List.of(words, temperature).forEach(box -> box.addListener(SWT.Modify, event -> filter()));
    List.of(family, data).forEach(list -> list.addListener(SWT.Selection, event -> filter()));
    words.addListener(
        SWT.KeyDown,
        event -> event.doit = event.keyCode != SWT.ARROW_DOWN || !viewer.getTable().setFocus());
  }

  /** Lists these entries, as far as the filters let them pass. */
  void show(List<? extends Entry> entries) {
    if (!entries.equals(all)) {
      all = entries;
      viewer.setSelection(StructuredSelection.EMPTY);
      adhesives.clear();
      for (Entry entry : entries) {
        if (entry instanceof AdhesiveEntry own) {
          project.snapshots().adhesive(own).ifPresent(valid -> adhesives.put(entry, valid));
        }
      }
      String chosen = family.getText();
      family.setItems("Any family");
      entries.stream()
          .map(Families::wordFor)
          .filter(word -> !word.isEmpty())
          .distinct()
          .sorted()
          .forEach(family::add);
      family.select(Math.max(0, family.indexOf(chosen)));
      family.requestLayout();
    }
    filter();
  }

  /** Filters by a temperature in °C, as if it were typed. */
  void serveAt(double celsius) {
    temperature.setText(Quantities.write(Dimension.TEMPERATURE.of(celsius).in(project.units())));
  }

  Optional<Entry> chosen() {
    return Optional.ofNullable((Entry) viewer.getStructuredSelection().getFirstElement());
  }

  /** For its listeners and its selection. */
  TableViewer viewer() {
    return viewer;
  }

  boolean setFocus() {
    return words.setFocus();
  }

  private void addColumns() {
    column("Name", SWT.LEFT, 26, this::nameOf);
    column("Family", SWT.LEFT, 13, Families::wordFor);
    column("Tested at", SWT.LEFT, 13, ofAdhesive(this::range))
        .setToolTipText("The temperatures of its tests, which are no rating by its maker");
    for (AdhesiveData kind : AdhesiveData.values()) {
      String heading = kind.label().replace(" ", "\n").replaceFirst("-(?=[a-z])", "-\n");
      int longest = heading.lines().mapToInt(String::length).max().orElseThrow();
      column(heading, SWT.CENTER, longest + 1, ofAdhesive(adhesive -> mark(kind, adhesive)))
          .setToolTipText(kind.meaning());
    }
  }

  private TableColumn column(String title, int style, int digits, Function<Entry, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, style);
    column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((Entry) row)));
    column.getColumn().setText(title);
    column.getColumn().setWidth(Form.chars(viewer.getTable(), digits) + 6);
    return column.getColumn();
  }

  private Function<Entry, String> ofAdhesive(Function<Adhesive, String> text) {
    return entry -> Optional.ofNullable(adhesives.get(entry)).map(text).orElse("");
  }

  private String nameOf(Entry entry) {
    boolean own = entry.eContainer() == project.model();
    return Labels.nameOf(entry)
        + (own ? "  (project)" : TeamLibrary.holds(project, entry) ? "  (team)" : "");
  }

  private String range(Adhesive adhesive) {
    DoubleSummaryStatistics tested = AdhesiveData.testedAt(adhesive);
    if (tested.getCount() == 0) {
      return "";
    }
    long low = Math.round(Dimension.TEMPERATURE.of(tested.getMin()).in(project.units()));
    long high = Math.round(Dimension.TEMPERATURE.of(tested.getMax()).in(project.units()));
    return (low == high ? "" : low + " to ") + high + " " + unit.getText();
  }

  private String mark(AdhesiveData kind, Adhesive adhesive) {
    if (kind.isKnown(adhesive, service)) {
      return KNOWN;
    }
    return kind.isKnown(adhesive, OptionalDouble.empty()) ? ELSEWHERE : "";
  }

  private void filter() {
    unit.setText(Dimension.TEMPERATURE.unit(project.units()).label());
    Optional<String> fault = readTemperature();
    List<? extends Entry> passed = named().stream().filter(this::passes).toList();
    Optional<Entry> before = chosen().filter(passed::contains);
    viewer.setInput(passed);
    viewer.setSelection(
        new StructuredSelection(before.or(() -> passed.stream().findFirst()).stream().toList()));
    legend.setForeground(fault.isPresent() ? Palette.bad() : Palette.muted());
    String elsewhere = " for that temperature   " + ELSEWHERE + " only for others";
    String key = KNOWN + " has data" + (service.isEmpty() ? "" : elsewhere);
    FormRow.say(legend, fault.orElse(passed.size() + " of " + all.size() + ".   " + key));
  }

  private Optional<String> readTemperature() {
    service = OptionalDouble.empty();
    try {
      if (!temperature.getText().isBlank()) {
        Dimension kind = Dimension.TEMPERATURE;
        double typed = Quantities.parse(temperature.getText(), kind, kind.unit(project.units()));
        InvalidValueException.check(Property.TEMPERATURE, typed);
        service = OptionalDouble.of(typed);
      }
      return Optional.empty();
    } catch (TextException | InvalidValueException e) {
      return Optional.of("Not filtered by temperature. " + e.getMessage());
    }
  }

  private List<? extends Entry> named() {
    List<? extends Entry> meant = EverydayNames.candidates(all, words.getText());
    Predicate<String> typed = Labels.filter(words.getText());
    return !meant.isEmpty()
        ? meant
        : all.stream()
            .filter(
                one -> typed.test(one.getName() + " " + Entries.kindOf(one) + " " + one.getNotes()))
            .toList();
  }

  private boolean passes(Entry entry) {
    Adhesive adhesive = adhesives.get(entry);
    int kind = data.getSelectionIndex() - 1;
    if (family.getSelectionIndex() > 0 && !family.getText().equals(Families.wordFor(entry))) {
      return false;
    }
    return adhesive == null
        ? kind < 0 && service.isEmpty()
        : (kind < 0 || AdhesiveData.values()[kind].isKnown(adhesive, service))
            && (service.isEmpty() || AdhesiveData.servesAt(adhesive, service.getAsDouble()));
  }
}
