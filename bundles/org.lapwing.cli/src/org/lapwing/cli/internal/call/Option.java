package org.lapwing.cli.internal.call;

import java.util.List;
import java.util.stream.Stream;
import org.lapwing.studies.internal.run.RunStudy;

/**
 * An option of a command. Those of a study are made from its parameters.
 *
 * @param name without its dashes
 * @param value as the help shows it; empty if it takes none
 */
public record Option(String name, String value, boolean isRepeatable, String meaning) {
  public static final Option STUDY =
      new Option(
          "study",
          "NAME",
          false,
          "Take what is not given here from a study that is saved in the project");
  public static final Option PROJECT =
      new Option(
          "project",
          "FILE",
          false,
          "The project whose adhesive is to keep the result, in a copy written to --save");
  public static final Option APPLY =
      new Option(
          "apply", "FILE", false, "Write a copy of the project in which each joint has its answer");
  public static final Option NAME =
      new Option("name", "NAME", false, "The name under which --save keeps the study");
  public static final Option SAVE =
      new Option(
          "save",
          "FILE",
          false,
          "Write a copy of the project that keeps the study, or the test's result");
  public static final Option AUTHOR =
      new Option("author", "NAME", false, "Printed on the line to sign");
  public static final Option CHECKER =
      new Option("checker", "NAME", false, "Printed on the line to sign");
  public static final Option JOINT = new Option("joint", "NAME", true, "Only this joint");
  public static final Option GROUP =
      new Option("group", "NAME", true, "Only the joints of this group, such as Wing/Left");
  public static final Option LOAD_CASE =
      new Option("load-case", "NAME", true, "Only this load case");
  public static final Option METHOD =
      new Option(
          "method", "ID", true, "Only this method; the verdict is then that of the chosen methods");
  public static final Option QUICK =
      new Option("quick", "", false, "Leave out the slow methods, such as finite elements");
  public static final Option LOWEST_OF_ALL =
      new Option(
          "lowest-of-all",
          "",
          false,
          "Let the lowest of all methods govern, not the most faithful");
  public static final Option SET =
      new Option(
          "set", "METHOD.SETTING=VALUE", true, "A method's setting, in place of the project's");
  public static final Option LOADS =
      new Option(
          "loads",
          "TABLE",
          false,
          "A table of loads, or a model's .f06, .pch or .op2, which updates the joints' load cases");
  public static final Option LIBRARY =
      new Option(
          "library", "FILE", false, "A team's library, which is searched before the built-in one");
  public static final Option SUMMARY =
      new Option("summary", "", false, RunStudy.SUMMARY.info().hint());
  public static final Option FORMAT =
      new Option(
          "format",
          "text|csv|json",
          false,
          "Text unless set, or unless the output's name ends in .csv, .json or .xlsx");
  public static final Option UNITS =
      new Option("units", "si|us", false, "Of the output; si unless set");
  public static final Option OUTPUT =
      new Option("output", "FILE", false, "Write to this file instead of standard output");
  public static final Option SHARD =
      new Option("shard", "I/N", false, "Compute only part I of N, as a shard for lapwing merge");
  public static final Option THREADS =
      new Option("threads", "N", false, "All cores unless set; it changes no digit");
  public static final Option HELP = new Option("help", "", false, "Show this help");
  public static final Option VERSION = new Option("version", "", false, "Show the version");

  /** The given options, and those of every command that writes results. */
  public static List<Option> writing(Option... own) {
    return Stream.concat(Stream.of(own), Stream.of(FORMAT, UNITS, OUTPUT)).toList();
  }

  /** The given options, and those of every command that runs methods on the joints of a file. */
  public static List<Option> analysing(Option... own) {
    return Stream.of(
            List.of(own),
            List.of(JOINT, GROUP, LOAD_CASE, METHOD, QUICK, LOWEST_OF_ALL, SET, LOADS, LIBRARY),
            writing(),
            List.of(THREADS))
        .flatMap(List::stream)
        .toList();
  }

  /** As it is typed, such as --load-case. */
  public String flag() {
    return "--" + name;
  }

  /** With its value, such as --joint NAME. */
  public String usage() {
    return (flag() + " " + value).strip();
  }

  boolean takesValue() {
    return !value.isEmpty();
  }

  String help() {
    return isRepeatable ? meaning + ". May be repeated" : meaning;
  }
}
