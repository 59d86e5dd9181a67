package org.lapwing.model.internal.file;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a merge tells the children of an element apart, and finds each in another version. */
final class MergeKeys {
  /** The attributes by which an element is known among its like. */
  private static final List<String> KEYS = List.of("id", "property", "method", "key", "input");

  /** A number goes with its source, and rows that have no key cannot be told apart. */
  private static final Set<String> INDIVISIBLE =
      Set.of(
          "values",
          "points",
          "specimens",
          "designMethods",
          "pluginMethods",
          "methods",
          "variations");

  private MergeKeys() {}

  static Map<String, List<Node>> byKey(Node parent) {
    Map<String, List<Node>> groups = new LinkedHashMap<>();
    for (Node child : parent.children()) {
      StringBuilder key = new StringBuilder(child.name);
      for (String attribute : child.name.equals("loadings") ? List.of("loadCase") : KEYS) {
        key.append('\0').append(child.get(attribute).orElse(""));
      }
      if (child.name.equals("specimens")) {
        key.append(child.get("name").orElse("")).append('\0').append(child.get("batch").orElse(""));
      }
      if (child.name.equals("pluginMethods")) {
        // Each colleague's plug-ins add to the list.
        key.append(child.text);
      }
      groups.computeIfAbsent(key.toString(), absent -> new ArrayList<>()).add(child);
    }
    return groups;
  }

  /** Whether the element is taken whole from one side. Text, as in a list of words, always is. */
  static boolean isIndivisible(Node node) {
    return INDIVISIBLE.contains(node.name) || !node.text.isEmpty();
  }

  static Set<String> union(Collection<String> first, Collection<String> second) {
    Set<String> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }
}
