package org.lapwing.launcher.internal;

import java.util.List;

/** The two fronts of the product. */
enum Mode {
  /** Without SPI Fly, which is slow to start and would only give the icons' reader a log. */
  WORKBENCH(
      "org.lapwing.ui.application",
      List.of("org.apache.felix.scr", "org.eclipse.equinox.common", "org.eclipse.equinox.event")),
  /** Without declarative services, which would wake UI bundles and cost time. */
  COMMAND_LINE("org.lapwing.cli.application", List.of("org.eclipse.equinox.common"));

  private final String application;
  private final List<String> startedEarly;

  Mode(String application, List<String> startedEarly) {
    this.application = application;
    this.startedEarly = startedEarly;
  }

  /** No argument, or a file's name, opens the workbench. No command has a dot in its name. */
  static Mode of(String... arguments) {
    boolean opens =
        arguments.length == 0 || (!arguments[0].startsWith("-") && arguments[0].contains("."));
    return opens ? WORKBENCH : COMMAND_LINE;
  }

  String application() {
    return application;
  }

  /** What follows a bundle's location in the property osgi.bundles. */
  String startSuffix(String bundle) {
    if (startedEarly.contains(bundle)) {
      return "@2:start";
    }
    return switch (bundle) {
      case "org.eclipse.core.runtime" -> "@4:start";
      // A level that is never reached. Once started, it blocks other threads until it has a
      // provider.
      case "org.apache.logging.log4j.api" -> "@9";
      default -> "";
    };
  }
}
