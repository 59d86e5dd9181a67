package org.lapwing.benchmarks.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lapwing.core.input.Property;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.Project;

/**
 * How quick the installed workbench feels: its start, an edit, and a large project. The product is
 * started by its own launcher in a new home folder, where {@link Probe} is installed as a plug-in.
 */
public final class WorkbenchBenchmark {
  private static final int JOINTS = 2000;
  private static final int LOAD_CASES = 10;

  private WorkbenchBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("lapwing-benchmark");
    try {
      Path example = Path.of(System.getProperty("lapwing.root"), "examples", "assembly.lapwing");
      Project project = ProjectFile.open(example).project();
      JointEntry lap = project.getJoints().getFirst();
      project.getStudies().clear();
      project.getJoints().retainAll(List.of(lap));
      ProjectFile.saveAs(project, home.resolve("one.lapwing"));
      ProjectFile.saveAs(multiplied(project, lap), home.resolve("many.lapwing"));
      installProbe(home);
      System.out.println("| workbench | elapsed | UI thread's CPU | goal |\n|---|---:|---:|---:|");
      start(home, "first");
      Thread.sleep(1000);
      start(home, "warm");
    } finally {
      try (Stream<Path> files = Files.walk(home)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  /** Every joint and load differs, so that no result comes from the cache. */
  private static Project multiplied(Project project, JointEntry model) {
    project.getJoints().clear();
    project.getLoadCases().clear();
    for (int i = 1; i <= LOAD_CASES; i++) {
      project.getLoadCases().add(Entries.loadCase("Case " + i));
    }
    for (int i = 1; i <= JOINTS; i++) {
      JointEntry joint = Entries.copy(model);
      joint.setName("Lap " + i);
      // In no group, so that every joint is a row of the tree and the Overview.
      joint.setGroup("");
      ValueAccess.put(joint, Property.OVERLAP, 15 + i / 100.0);
      joint.getLoadings().clear();
      for (LoadCaseEntry loadCase : project.getLoadCases()) {
        Loading loading = Entries.loading(loadCase);
        ValueAccess.put(loading, Property.SHEAR_LOAD, 300 + 150 * joint.getLoadings().size());
        joint.getLoadings().add(loading);
      }
      project.getJoints().add(joint);
    }
    return project;
  }

  private static void installProbe(Path home) throws IOException {
    String manifest =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: org.lapwing.benchmarks.probe;singleton:=true
        Bundle-Version: 1.0.0
        Require-Bundle: org.eclipse.ui,org.eclipse.core.runtime
        """;
    String probe = WorkbenchBenchmark.class.getPackageName() + ".Probe";
    String extension =
        "<plugin><extension point='org.eclipse.ui.startup'><startup class='%s'/></extension></plugin>";
    Path jar = Files.createDirectories(home.resolve("plugins")).resolve("probe.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = Probe.class.getResourceAsStream("Probe.class")) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(manifest.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("plugin.xml"));
      zip.write(extension.formatted(probe).getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry(probe.replace('.', '/') + ".class"));
      code.transferTo(zip);
    }
  }

  private static void start(Path home, String kind) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (System.getenv("DISPLAY") == null) {
      command.addAll(List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24"));
    }
    // The shell notes the time, so that starting a virtual display is not counted.
    command.addAll(List.of("sh", "-c", "PROBE_STARTED=$(date +%s%3N) exec \"$0\" \"$1\""));
    command.add(System.getProperty("lapwing.install") + "/lapwing");
    command.add(home.resolve("one.lapwing").toString());
    Path log = home.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(Map.of("LAPWING_HOME", home.toString(), "PROBE_KIND", kind, "NO_AT_BRIDGE", "1"));
    Process process = builder.start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The workbench did not end well:\n" + Files.readString(log));
    }
    Files.readAllLines(log).stream()
        .filter(line -> line.startsWith("|"))
        .forEach(System.out::println);
  }
}
