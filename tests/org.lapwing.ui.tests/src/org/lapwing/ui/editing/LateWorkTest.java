package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.TableContent;

/** Forms and tables put work off until it is seen, and must then show what is true. */
@ExtendWith(RealWorkbench.class)
class LateWorkTest {
  private Shell shell;

  private record Numbers(List<String> texts) implements TableContent {
    @Override
    public List<Column> columns() {
      return List.of(Column.result("Reserve", 8));
    }

    @Override
    public int rows() {
      return texts.size();
    }

    @Override
    public Optional<Binding> cell(int row, int column) {
      return Optional.of(binding("", texts.get(row)));
    }
  }

  @BeforeEach
  void openShell() {
    User.act(
        () -> {
          shell = new Shell(User.window(), SWT.SHELL_TRIM);
          shell.setLayout(new FillLayout());
          shell.setSize(500, 400);
          shell.open();
        });
  }

  @AfterEach
  void closeShell() {
    User.act(shell::dispose);
  }

  @Test
  void aRowThatIsMadeLateTakesItsOwnPlace() {
    Set<String> shown = new HashSet<>(Set.of("b", "e"));
    User.act(
        () -> {
          Form form = new Form(shell);
          form.section(
              "Letters",
              true,
              rows ->
                  List.of("a", "b", "c", "d", "e")
                      .forEach(
                          name ->
                              rows.text(
                                  () ->
                                      Optional.of(binding(name, ""))
                                          .filter(any -> shown.contains(name)))));
          shell.layout();
          form.refresh();
          assertThat(letters()).extracting(Label::getText).containsExactly("b", "e");

          shown.add("c");
          form.refresh();
          shown.addAll(Set.of("a", "d"));
          form.refresh();

          assertThat(letters()).extracting(Label::getText).containsExactly("a", "b", "c", "d", "e");
        });
    assertThat(User.see(() -> letters().stream().map(label -> label.getLocation().y).toList()))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aLongTablePaintsARowThatChangedAndGivesAScreenReaderTheSelectedOne() {
    List<String> texts = new ArrayList<>(IntStream.range(0, 500).mapToObj(i -> "#" + i).toList());
    Set<Integer> painted = new HashSet<>();
    CellTable cells = User.see(() -> new CellTable(shell, new Numbers(texts)));
    Table table = cells.control();
    User.act(
        () -> {
          table.addListener(
              SWT.EraseItem, event -> painted.add(table.indexOf((TableItem) event.item)));
          shell.layout();
          cells.refresh();
          table.setTopIndex(499);
        });
    User.await("the last rows", () -> painted.containsAll(Set.of(492, 499)));
    User.settle();

    User.act(
        () -> {
          painted.clear();
          texts.set(492, "fails");
          cells.refresh();
        });
    User.await("the row that changed", () -> painted.contains(492));

    User.act(
        () -> {
          cells.moveTo(492, 0);
          assertThat(table.getItem(492).getText(0)).isEqualTo("fails");

          table.getItem(7).getText(0);
          texts.subList(0, 490).clear();
          cells.refresh();
          assertThat(table.getItems()).extracting(TableItem::getText).isEqualTo(texts);
        });
  }

  private List<Label> letters() {
    return User.all(shell, Label.class).filter(label -> label.getText().length() == 1).toList();
  }

  private static Binding binding(String label, String text) {
    return Binding.of(label, label, label, text, typed -> {});
  }
}
