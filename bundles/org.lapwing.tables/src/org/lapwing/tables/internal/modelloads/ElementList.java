package org.lapwing.tables.internal.modelloads;

import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.tables.internal.nastran.ModelLimits;

/** Reads the numbers of a joint's elements: "901-909", "901 thru 909", or a list of such. */
final class ElementList {
  private static final Pattern RANGE =
      Pattern.compile("([1-9]\\d{0,8})(?:-([1-9]\\d{0,8})(?:/([1-9]\\d{0,8}))?)?");

  private ElementList() {}

  /** In ascending order, each once. */
  static List<Integer> parse(String text) throws UnclearJoint {
    String plain =
        text.strip()
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\s+", " ")
            .replaceAll(" ?(thru|through|to|:|\\.\\.|[-–]) ?", "-")
            .replace(" by ", "/");
    SortedSet<Integer> ids = new TreeSet<>();
    for (String part : plain.split("[ ,;]+")) {
      Matcher range = RANGE.matcher(part);
      boolean fits = range.matches();
      int first = fits ? Integer.parseInt(range.group(1)) : 1;
      int last = fits ? number(range.group(2), first) : 0;
      if (last < first) {
        throw new UnclearJoint(
            Names.quote(part)
                + " in \"elements\" is no number and no rising range, such as 901-909.");
      }
      for (int id = first; id <= last; id += number(range.group(3), 1)) {
        if (ids.add(id) && ids.size() > ModelLimits.ELEMENTS_OF_A_JOINT) {
          throw new UnclearJoint(
              Prose.pastLimit("It names", ModelLimits.ELEMENTS_OF_A_JOINT, "elements"));
        }
      }
    }
    if (ids.isEmpty()) {
      throw new UnclearJoint("\"elements\" holds no number.");
    }
    return List.copyOf(ids);
  }

  private static int number(@Nullable String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }
}
