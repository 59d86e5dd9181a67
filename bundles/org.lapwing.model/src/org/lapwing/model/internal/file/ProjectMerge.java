package org.lapwing.model.internal.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Names;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Project;

/** Merges two versions of a project that come from one, value by value. */
public final class ProjectMerge {
  private static final List<String> REFERENCES =
      List.of("material", "laminate", "adhesive", "loadCase", "joint");

  private final Set<String> conflicts = new LinkedHashSet<>();
  private final Map<String, String> names = new HashMap<>();

  /** Whose version is taken where the two conflict. */
  private boolean oursWins;

  private ProjectMerge() {}

  /**
   * Writes the merged project over ours. At a conflict it has both versions, between git's markers.
   *
   * @return each conflict in words
   */
  public static List<String> merge(Path base, Path ours, Path theirs) throws IOException {
    ProjectMerge merge = new ProjectMerge();
    Node old = merge.treeOf(base);
    Node our = merge.treeOf(ours);
    Node their = merge.treeOf(theirs);
    Node ourWay = merge.settled(old, our, their, true);
    if (merge.conflicts.isEmpty()) {
      ProjectFile.saveAs(ModelBinder.bind(ourWay, ours.toString()), ours);
    } else {
      String marked = MergeMarkup.of(ourWay, merge.settled(old, our, their, false));
      AtomicFile.write(ours, marked.getBytes(StandardCharsets.UTF_8));
    }
    return List.copyOf(merge.conflicts);
  }

  /** The merge in which one side wins each conflict, and so keeps each entry that is in use. */
  private Node settled(Node base, Node ours, Node theirs, boolean forOurs) {
    oursWins = forOurs;
    Node merged = element(base, ours, theirs, "");
    Map<String, Node> winners = new HashMap<>();
    (forOurs ? ours : theirs).children().forEach(entry -> winners.put(idOf(entry), entry));
    Set<String> ids =
        merged.children().stream().map(ProjectMerge::idOf).collect(Collectors.toSet());
    Set<String> restored = new HashSet<>();
    // The list grows, since a laminate that comes back may need its material.
    for (int at = 0; at < merged.children().size(); at++) {
      Node entry = merged.children().get(at);
      for (String id : referencesOf(entry).filter(used -> !ids.contains(used)).toList()) {
        conflicts.add(
            labelOf(entry) + ": one side uses " + names.get(id) + ", which the other removed.");
        Node used = winners.get(id);
        if (used != null && restored.add(id)) {
          merged.add(used);
        }
      }
    }
    return merged;
  }

  /** In the present format. Git gives an empty base where both branches added the file. */
  private Node treeOf(Path file) throws IOException {
    boolean empty = Files.isRegularFile(file) && Files.size(file) == 0;
    Project project = empty ? Entries.project() : ProjectFile.open(file).project();
    Entries.all(project)
        .forEach(
            entry ->
                names.put(
                    entry.getId(), Entries.kindOf(entry) + " " + Names.quote(entry.getName())));
    return XmlReader.read(XmiWriter.write(project).xml(), file.toString());
  }

  private Node element(Node base, Node ours, Node theirs, String place) {
    Node merged = new Node(ours.name, 0);
    for (String name : MergeKeys.union(ours.attributeNames(), theirs.attributeNames())) {
      Optional<String> old = base.get(name);
      Optional<String> our = ours.get(name);
      Optional<String> their = theirs.get(name);
      boolean clash =
          !our.equals(old) && !their.equals(old) && !our.equals(their) && !name.equals("after");
      if (clash) {
        conflicts.add(joined(place, name) + ": the two sides changed it differently.");
      }
      (our.equals(old) || (clash && !oursWins) ? their : our)
          .ifPresent(value -> merged.set(name, value));
    }
    Map<String, List<Node>> old = MergeKeys.byKey(base);
    Map<String, List<Node>> our = MergeKeys.byKey(ours);
    Map<String, List<Node>> their = MergeKeys.byKey(theirs);
    for (String key : MergeKeys.union(our.keySet(), their.keySet())) {
      group(
              old.getOrDefault(key, List.of()),
              our.getOrDefault(key, List.of()),
              their.getOrDefault(key, List.of()),
              place)
          .forEach(merged::add);
    }
    return merged;
  }

  private List<Node> group(List<Node> base, List<Node> ours, List<Node> theirs, String place) {
    Node any = (ours.isEmpty() ? theirs : ours).getFirst();
    String here = joined(place, labelOf(any));
    if (base.size() == 1
        && ours.size() == 1
        && theirs.size() == 1
        && !MergeKeys.isIndivisible(any)) {
      return List.of(element(base.getFirst(), ours.getFirst(), theirs.getFirst(), here));
    }
    if (contentOf(ours).equals(contentOf(base))) {
      return theirs;
    }
    if (!contentOf(theirs).equals(contentOf(base)) && !contentOf(theirs).equals(contentOf(ours))) {
      conflicts.add(
          here
              + (ours.isEmpty() || theirs.isEmpty()
                  ? ": one side removed it, and the other changed it."
                  : ": the two sides changed it differently."));
      return oursWins ? ours : theirs;
    }
    return ours;
  }

  private static Stream<String> referencesOf(Node node) {
    return Stream.concat(
        REFERENCES.stream().flatMap(reference -> node.get(reference).stream()),
        node.children().stream().flatMap(ProjectMerge::referencesOf));
  }

  /** Equal where the elements say the same, whichever entry they follow. */
  private static List<Object> contentOf(List<Node> nodes) {
    List<Object> content = new ArrayList<>();
    for (Node node : nodes) {
      Map<String, String> attributes = new HashMap<>();
      node.forEachAttribute(attributes::put);
      attributes.remove("after");
      content.add(List.of(node.name, node.text, attributes, contentOf(node.children())));
    }
    return content;
  }

  private String labelOf(Node node) {
    return node.get("id")
        .or(() -> node.get("loadCase"))
        .map(names::get)
        .or(() -> node.get("property"))
        .orElse(node.name);
  }

  private static String idOf(Node entry) {
    return entry.get("id").orElse("");
  }

  private static String joined(String place, String part) {
    return place.isEmpty() ? part : place + ", " + part;
  }
}
