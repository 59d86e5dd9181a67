package org.lapwing.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.lapwing.core.method.Status;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.WeighedCheck;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.study.Answer;

/**
 * The last section: the source of each method that gave a result, and the limits of the theories.
 */
public final class MethodsSection {
  private MethodsSection() {}

  /** Only a method that governs a failure mode has its assumptions listed. */
  public static void writeTo(Answer out, List<CaseResult> cases) {
    Set<InstalledMethod> governing =
        cases.stream()
            .flatMap(one -> WeighedCheck.in(one).stream())
            .filter(one -> one.role().governs())
            .map(one -> one.found().method())
            .collect(Collectors.toSet());
    List<InstalledMethod> methods =
        cases.stream()
            .flatMap(one -> one.results().stream())
            .filter(
                one -> one.status() != Status.NOT_APPLICABLE || !one.outcome().partials().isEmpty())
            .map(MethodResult::method)
            .distinct()
            .toList();
    TableBuilder table =
        TableBuilder.of(17, 19, 21, 43).head("Method", "Name", "Version", "Source");
    methods.forEach(
        method -> table.row(method.id(), method.name(), method.version(), method.source()));
    out.add(new Block.Heading(1, "Methods", "methods"))
        .add(methods.isEmpty() ? Block.Paragraph.of("No method gave a result.") : table.build());
    for (InstalledMethod method : methods.stream().filter(governing::contains).toList()) {
      List<String> assumptions =
          method.helpText().map(MethodsSection::assumptions).orElse(List.of());
      out.heading(method.name() + ": assumptions and limits")
          .add(
              assumptions.isEmpty()
                  ? Block.Paragraph.of("The method's page states none. See its source.")
                  : new Block.Bullets(assumptions.stream().map(Text::of).toList()));
    }
  }

  /**
   * The items and paragraphs under each heading of a Markdown page that names assumptions or
   * limits.
   */
  static List<String> assumptions(String page) {
    List<String> items = new ArrayList<>();
    boolean within = false;
    boolean fresh = true;
    for (String line : page.lines().map(String::strip).toList()) {
      if (line.startsWith("#")) {
        within = line.toLowerCase(Locale.ROOT).matches(".*(assumption|limits).*");
      } else if (within && line.matches("\\|[|\\-: ]+") && !items.isEmpty()) {
        // The rule under a table's head: the head itself states nothing.
        items.removeLast();
      } else if (within
          && !line.isEmpty()
          && !line.startsWith("```")
          && !line.matches("[|\\-: ]+")) {
        boolean item = line.matches("([-*]|\\d+\\.) .*") || line.startsWith("|");
        String text =
            item
                ? line.replaceFirst("^([-*|]|\\d+\\.) ?", "")
                    .replaceFirst(" ?\\|$", "")
                    .replace(" | ", ": ")
                : line;
        items.add(item || fresh ? text : items.removeLast() + " " + text);
      }
      fresh = items.isEmpty() || line.isEmpty() || line.startsWith("#");
    }
    return items.stream()
        .map(item -> item.replaceAll("\\[([^\\]]*)\\]\\([^)]*\\)", "$1").replaceAll("\\*\\*|`", ""))
        .toList();
  }
}
