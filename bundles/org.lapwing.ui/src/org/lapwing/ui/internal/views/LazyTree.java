package org.lapwing.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.lapwing.ui.internal.look.Controls;

/**
 * Keeps a virtual tree in step with rows that change. It reads a row when the tree asks for it, and
 * forgets those that have left the view, so its work does not grow with the number of rows.
 */
final class LazyTree {
  /** What the tree shows. */
  interface Content {
    /** The rows directly under a row; none under one that does not fold. */
    List<Object> rowsIn(Object row);

    boolean isFolded(Object row);

    TreeRow faceOf(Object row);
  }

  /** More rows than any screen shows. */
  private static final int MOST_KEPT = 150;

  /** A row that has rows under it, as the tree has them now. */
  private record Branch(List<Object> rows, List<Integer> branches) {}

  private record Place(TreeItem parent, int index) {}

  private final Tree tree;
  private final Content content;
  private final Map<TreeItem, Branch> branches = new HashMap<>();
  private final Map<Object, TreeItem> branchItems = new HashMap<>();

  /** The rows that the tree has asked for, but for the headings. */
  private final Map<TreeItem, Place> filled = new LinkedHashMap<>();

  private List<Object> headings = List.of();
  private boolean trimDue;
  private boolean folding;

  LazyTree(Tree tree, Content content) {
    this.tree = tree;
    this.content = content;
    tree.addListener(SWT.SetData, this::fill);
    // GTK forgets which of the branches within a folded one were open.
    tree.addListener(SWT.Expand, event -> Controls.later(tree, () -> open((TreeItem) event.item)));
  }

  /** Shows these headings with all that is under them, and tells whether any row has moved. */
  boolean show(List<Object> now) {
    boolean moved = !now.equals(headings);
    headings = now;
    branchItems.clear();
    while (tree.getItemCount() > now.size()) {
      TreeItem last = tree.getItem(tree.getItemCount() - 1);
      fold(last);
      last.dispose();
    }
    for (int at = 0; at < now.size(); at++) {
      TreeItem item = at < tree.getItemCount() ? tree.getItem(at) : new TreeItem(tree, SWT.NONE);
      moved |= reshape(item, now.get(at));
      content.faceOf(now.get(at)).showIn(item);
    }
    branches.keySet().removeIf(TreeItem::isDisposed);
    filled.keySet().removeIf(TreeItem::isDisposed);
    Arrays.stream(tree.getItems()).forEach(this::unfold);
    refill();
    return moved;
  }

  /** Tells when the user changes the selection. */
  void onSelection(Runnable listener) {
    tree.addListener(
        SWT.Selection,
        event -> {
          if (!folding) {
            listener.run();
          }
        });
  }

  /** The row that an item shows. */
  Optional<Object> rowOf(TreeItem item) {
    TreeItem parent = item.getParentItem();
    return parent == null
        ? Optional.of(headings.get(tree.indexOf(item)))
        : rowAt(Objects.requireNonNullElseGet(filled.get(item), () -> placeOf(parent, item)));
  }

  /** The item of a row, if it is listed under the other. */
  Optional<TreeItem> itemOf(Object row, Object under) {
    TreeItem parent = branchItems.get(under);
    int at = parent == null ? -1 : branchOf(parent).rows.indexOf(row);
    return parent == null || at < 0 ? Optional.empty() : Optional.of(parent.getItem(at));
  }

  /** Brings an item into view. */
  void scrollTo(TreeItem item) {
    if (!isInView(item)) {
      tree.showItem(item);
    }
  }

  private boolean reshape(TreeItem item, Object row) {
    Branch old = branchOf(item);
    List<Object> rows = content.rowsIn(row);
    boolean moved = !rows.equals(old.rows);
    List<Integer> inner = moved ? new ArrayList<>() : old.branches;
    for (int at = 0; moved && at < rows.size(); at++) {
      if (!content.rowsIn(rows.get(at)).isEmpty()) {
        inner.add(at);
      }
    }
    branches.put(item, new Branch(rows, inner));
    branchItems.put(row, item);
    item.setData(row);
    if (rows.size() != old.rows.size()) {
      // An open branch tells the view of each row that comes or goes.
      if (Math.abs(rows.size() - old.rows.size()) > MOST_KEPT) {
        fold(item);
      }
      item.setItemCount(rows.size());
    }
    for (int at : moved ? old.branches : List.<Integer>of()) {
      if (at < rows.size() && !inner.contains(at)) {
        branches.remove(item.getItem(at));
        fold(item.getItem(at));
        item.getItem(at).setItemCount(0);
      }
    }
    for (int at : inner) {
      moved |= reshape(item.getItem(at), rows.get(at));
    }
    return moved;
  }

  private void unfold(TreeItem item) {
    if (content.isFolded(item.getData())) {
      fold(item);
      return;
    }
    // SWT still takes it for open if GTK has closed it with the branch around it.
    item.setExpanded(true);
    open(item);
  }

  /** If the cursor was within it, GTK selects the item, and tells of that as of a click. */
  private void fold(TreeItem item) {
    if (item.getExpanded()) {
      item.setExpanded(false);
      folding = true;
      Controls.later(tree, () -> folding = false);
    }
  }

  private void open(TreeItem item) {
    if (!item.isDisposed()) {
      branchOf(item).branches.forEach(at -> unfold(item.getItem(at)));
    }
  }

  private void fill(Event event) {
    TreeItem item = (TreeItem) event.item;
    if (item.getParentItem() == null) {
      return;
    }
    Place place = new Place(item.getParentItem(), event.index);
    filled.put(item, place);
    rowAt(place).ifPresent(row -> content.faceOf(row).showIn(item));
    if (filled.size() > MOST_KEPT && !trimDue) {
      trimDue = true;
      Controls.later(tree, this::trim);
    }
  }

  /** A row that has changed is drawn anew if it is in view, and else read when it next is. */
  private void refill() {
    for (Map.Entry<TreeItem, Place> one : List.copyOf(filled.entrySet())) {
      TreeItem item = one.getKey();
      Optional<TreeRow> face = rowAt(one.getValue()).map(content::faceOf);
      if (!face.equals(TreeRow.of(item))) {
        if (face.isPresent() && isInView(item)) {
          face.get().showIn(item);
        } else {
          forget(item);
        }
      }
    }
  }

  private void trim() {
    trimDue = false;
    List.copyOf(filled.keySet()).stream()
        .filter(item -> !item.isDisposed() && !isInView(item))
        .forEach(this::forget);
  }

  private void forget(TreeItem item) {
    Place place = Objects.requireNonNull(filled.remove(item));
    TreeRow.forget(item);
    place.parent.clear(place.index, false);
  }

  private boolean isInView(TreeItem item) {
    Rectangle cell = item.getBounds(1);
    return cell.height > 0 && cell.y + cell.height > 0 && cell.y < tree.getSize().y;
  }

  private Optional<Object> rowAt(Place place) {
    List<Object> rows = branchOf(place.parent).rows;
    return place.index < rows.size() ? Optional.of(rows.get(place.index)) : Optional.empty();
  }

  private static Place placeOf(TreeItem parent, TreeItem item) {
    return new Place(parent, parent.indexOf(item));
  }

  private Branch branchOf(TreeItem item) {
    return branches.getOrDefault(item, new Branch(List.of(), List.of()));
  }
}
