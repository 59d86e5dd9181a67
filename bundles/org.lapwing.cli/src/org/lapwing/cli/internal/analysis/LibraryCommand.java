package org.lapwing.cli.internal.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.cli.internal.call.Refusal;
import org.lapwing.cli.internal.text.TextPage;
import org.lapwing.cli.internal.text.TextTable;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Material;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.EverydayNames;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.library.ProductNames;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.studies.internal.document.Words;

/** Lists the library's materials and adhesives. */
public final class LibraryCommand {
  /** Its entry in the table of commands. */
  public static final Command COMMAND =
      new Command(
          "library",
          "[NAME]",
          "List the library's materials and adhesives",
          """
      A joint table may use these names in the columns "adhesive" and "adherend 1 material".

        lapwing library
        lapwing library FM-300
        lapwing library aluminium
        lapwing library --library team.lapwing --output library.xlsx
      """,
          Option.writing(Option.LIBRARY),
          LibraryCommand::run);

  private static final List<String> COLUMNS =
      List.of("kind", "name", "property", "value", "unit", "conditions", "source", "family");

  /** One value of an entry. */
  private record Fact(String label, Measure value, String conditions, String source) {}

  private LibraryCommand() {}

  private static ExitCode run(Invocation call) throws IOException {
    Output output = call.output();
    UnitSystem units = call.units();
    Library library = InputFile.library(call);
    Optional<String> name = call.arguments().operands().stream().findFirst();
    List<Entry> all =
        Stream.<Entry>concat(library.adhesives().stream(), library.materials().stream()).toList();
    Optional<Entry> meant =
        name.flatMap(
            typed ->
                library.adhesive(typed).map(Entry.class::cast).or(() -> library.material(typed)));
    Map<Entry, List<Fact>> shown = new LinkedHashMap<>();
    List<Entry> chosen =
        meant
            .map(List::of)
            .or(() -> name.map(typed -> EverydayNames.candidates(all, typed)))
            .orElse(all);
    all.stream().filter(chosen::contains).forEach(entry -> shown.put(entry, facts(entry, units)));
    shown.values().removeIf(List::isEmpty);
    if (name.isPresent() && shown.isEmpty()) {
      throw new Refusal(
          "The library has no {}.{} See lapwing library.",
          Names.quote(name.get()),
          ProductNames.suggestion(name.get(), all.stream().map(Entry::getName).toList()));
    }
    output.either(
        () ->
            meant
                .map(entry -> details(entry, facts(entry, units), units))
                .orElseGet(() -> overview(shown)),
        COLUMNS,
        rows ->
            shown.forEach(
                (entry, facts) -> facts.forEach(fact -> rows.add(row(entry, fact, units)))));
    return ExitCode.OK;
  }

  private static List<Object> row(Entry entry, Fact fact, UnitSystem units) {
    return List.of(
        Entries.kindOf(entry),
        entry.getName(),
        fact.label(),
        fact.value().in(units),
        fact.value().dimension().unit(units).symbol(),
        fact.conditions(),
        fact.source(),
        Families.wordFor(entry));
  }

  /** None for an entry that is not valid. */
  private static List<Fact> facts(Entry entry, UnitSystem units) {
    Snapshots snapshots = new Snapshots();
    Optional<Adhesive> adhesive =
        entry instanceof AdhesiveEntry one ? snapshots.adhesive(one) : Optional.empty();
    Values values =
        (entry instanceof MaterialEntry one
                ? snapshots.material(one).map(Material::values)
                : adhesive.map(Adhesive::values))
            .orElse(Values.NONE);
    List<Fact> facts = new ArrayList<>();
    for (PropertyKey key : values.keys()) {
      facts.add(
          new Fact(
              key.label(),
              key.dimension().of(values.get(key).orElseThrow()),
              "",
              values.source(key)));
    }
    for (Measurement point : adhesive.map(Adhesive::measurements).orElse(List.of())) {
      Measure value = point.property().dimension().of(point.value());
      facts.add(
          new Fact(
              point.property().label(), value, Words.conditions(point, units), point.source()));
    }
    return facts;
  }

  private static TextPage overview(Map<Entry, List<Fact>> shown) {
    Map<String, TextTable> kinds = new TreeMap<>();
    for (Entry entry : shown.keySet().stream().sorted(Families.ORDER).toList()) {
      List<String> known =
          shown.getOrDefault(entry, List.of()).stream().map(Fact::label).distinct().toList();
      kinds
          .computeIfAbsent(Entries.kindOf(entry), kind -> new TextTable())
          .row(entry.getName(), Families.wordFor(entry), String.join(", ", known));
    }
    TextPage page = new TextPage();
    kinds.forEach(
        (kind, grid) ->
            page.heading(Prose.capital(kind) + "s, and what is known of each").grid(grid));
    return page.gap().line("For the values and their sources: lapwing library NAME");
  }

  private static TextPage details(Entry entry, List<Fact> facts, UnitSystem units) {
    List<String> sources = facts.stream().map(Fact::source).distinct().toList();
    UnaryOperator<String> mark = source -> "[" + (sources.indexOf(source) + 1) + "]";
    TextTable values = new TextTable().numbers(1, 2);
    for (Fact fact : facts) {
      values.row(
          fact.label(), fact.value().format(units), mark.apply(fact.source()), fact.conditions());
    }
    TextTable cited = new TextTable();
    sources.forEach(
        one -> cited.row(mark.apply(one), one.isEmpty() ? "No source is stated." : one));
    String family = Families.wordFor(entry);
    TextPage page =
        new TextPage().heading(entry.getName() + (family.isEmpty() ? "" : " (" + family + ")"));
    entry.getNotes().lines().forEach(page::paragraph);
    return page.gap().grid(values).gap().grid(cited);
  }
}
