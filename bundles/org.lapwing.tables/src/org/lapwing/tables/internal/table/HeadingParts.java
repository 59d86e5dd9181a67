package org.lapwing.tables.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.UnitNames;

/** A heading that is not known, split into its name and what may be its unit. */
public record HeadingParts(String name, String unit) {
  private static final Pattern BRACKETED = Pattern.compile("(.*?) ?[\\[(](.*)[\\])]:?");
  private static final Pattern TRAILING = Pattern.compile("(.+?)[ _,/]+(?:in )?([^ _,]+)");

  /** Splits "load [kN]", "load (kN)" and "load_kN". */
  public static HeadingParts of(String heading) {
    String tidy = Names.tidy(heading.substring(0, Math.min(heading.length(), 200)));
    Matcher parts = BRACKETED.matcher(tidy);
    if (parts.matches()) {
      return new HeadingParts(parts.group(1), parts.group(2).strip());
    }
    parts = TRAILING.matcher(tidy);
    // A lone letter may as well number the column, as in "Rev C". P/N is a part number.
    return parts.matches()
            && !"P/N".equals(tidy)
            && parts.group(2).matches("N|\\D.+")
            && UnitNames.isUnit(parts.group(2))
        ? new HeadingParts(parts.group(1), parts.group(2))
        : new HeadingParts(tidy.replaceFirst(":$", ""), "");
  }
}
