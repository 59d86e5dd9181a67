package org.lapwing.model.internal.file;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The text of a merge that has conflicts. It is made from two whole projects, one that settles each
 * conflict our way and one that settles it theirs. What they share stands once, and what differs
 * stands between git's markers.
 */
final class MergeMarkup {
  private final StringBuilder text = new StringBuilder(XmiWriter.DECLARATION);

  private MergeMarkup() {}

  static String of(Node ours, Node theirs) {
    MergeMarkup markup = new MergeMarkup();
    markup.project(ours, theirs);
    return markup.text.toString();
  }

  private void project(Node ours, Node theirs) {
    lines(tag(ours, "") + ">\n", tag(theirs, "") + ">\n");
    text.append(XmiWriter.ABOUT_SLOTS);
    Map<String, List<Node>> our = byId(ours);
    Map<String, List<Node>> their = byId(theirs);
    Map<Integer, List<String>> slots =
        MergeKeys.union(our.keySet(), their.keySet()).stream()
            .sorted()
            .collect(Collectors.groupingBy(EntryOrder::slotOf));
    for (int slot = 0; slot < EntryOrder.SLOTS; slot++) {
      text.append(XmiWriter.slotLine(slot));
      for (String id : slots.getOrDefault(slot, List.of())) {
        group(our.getOrDefault(id, List.of()), their.getOrDefault(id, List.of()), "  ");
      }
    }
    text.append(endTag(ours, ""));
  }

  private void group(List<Node> ours, List<Node> theirs, String indent) {
    if (ours.size() != 1
        || theirs.size() != 1
        || MergeKeys.isIndivisible(ours.getFirst())
        || !ours.getFirst().name.equals(theirs.getFirst().name)
        || ours.getFirst().children().size() + theirs.getFirst().children().size() == 0) {
      lines(whole(ours, indent), whole(theirs, indent));
      return;
    }
    Node our = ours.getFirst();
    Node their = theirs.getFirst();
    lines(tag(our, indent) + ">\n", tag(their, indent) + ">\n");
    Map<String, List<Node>> ourParts = MergeKeys.byKey(our);
    Map<String, List<Node>> theirParts = MergeKeys.byKey(their);
    Set<String> keys = MergeKeys.union(ourParts.keySet(), theirParts.keySet());
    for (String key : keys) {
      group(
          ourParts.getOrDefault(key, List.of()),
          theirParts.getOrDefault(key, List.of()),
          indent + "  ");
    }
    text.append(endTag(our, indent));
  }

  private void lines(String ours, String theirs) {
    text.append(ours.equals(theirs) ? ours : ConflictMarkers.around(ours, theirs));
  }

  private static Map<String, List<Node>> byId(Node project) {
    return project.children().stream()
        .collect(
            Collectors.groupingBy(
                entry -> entry.get("id").orElse(""), TreeMap::new, Collectors.toList()));
  }

  private static String whole(List<Node> nodes, String indent) {
    StringBuilder xml = new StringBuilder();
    for (Node node : nodes) {
      xml.append(tag(node, indent));
      if (!node.text.isEmpty()) {
        Escapes.append(xml.append('>'), Escapes.restore(node.text));
        xml.append(endTag(node, ""));
      } else if (node.children().isEmpty()) {
        xml.append("/>\n");
      } else {
        xml.append(">\n").append(whole(node.children(), indent + "  "));
        xml.append(endTag(node, indent));
      }
    }
    return xml.toString();
  }

  /** A start tag, short of its closing bracket. */
  private static String tag(Node node, String indent) {
    StringBuilder xml = new StringBuilder(indent).append('<').append(node.name);
    node.forEachAttribute(
        (name, value) -> {
          Escapes.append(xml.append(' ').append(name).append("=\""), Escapes.restore(value));
          xml.append('"');
        });
    return xml.toString();
  }

  private static String endTag(Node node, String indent) {
    return indent + "</" + node.name + ">\n";
  }
}
