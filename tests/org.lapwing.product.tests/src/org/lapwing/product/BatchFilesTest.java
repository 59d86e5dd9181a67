package org.lapwing.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The .cmd scripts under Wine, whose cmd is close to Windows', with mocks of Java and Maven. */
@EnabledOnOs(OS.LINUX)
class BatchFilesTest {
  private static final String WINE =
      "export WINEPREFIX=$PWD/wine WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=; ";

  @TempDir private static Path work;

  @BeforeAll
  static void copyScripts() throws Exception {
    assumeTrue(checkout().shell("command -v wine").code() == 0, "Wine is not installed");
    checkout()
        .shell(
            """
            maven=.tools/apache-maven-$(sed -n 's/^maven_version=//p' "$1/releng/scripts/maven.sh")/bin
            mkdir -p releng/org.lapwing.product/target jdk/bin $maven &&
            cp "$1/build.cmd" . && cp -R "$1/releng/launchers" releng &&
            touch jdk/bin/javac.exe releng/launchers/lib/launcher.jar &&
            printf 'JAVA_VERSION="21.0.1"\\r\\n' > jdk/release &&
            printf '@echo %%*\\r\\n@exit /b 0\\r\\n' > $maven/mvn.cmd""")
        .succeeded();
  }

  /** Its drives are links to the machine's own folders. */
  @AfterAll
  static void stopWine() throws Exception {
    checkout().shell(WINE + "wineserver -w; rm -rf wine");
  }

  @Test
  void buildPassesOnEveryArgumentAsItWasTyped() throws Exception {
    assertThat(
            batch(
                "call build.cmd verify --fail-at-end -Dtest=A,B \"-Dx=a b\"",
                "call build.cmd format -q -Dy=1"))
        .satisfiesExactly(
            verify -> assertThat(verify).endsWith(" --fail-at-end -Dtest=A,B \"-Dx=a b\""),
            format -> assertThat(format).endsWith(" -q -Dy=1"));
  }

  @Test
  void buildKeepsNebulaAndItsMirrorUntilToldOtherwise() throws Exception {
    List<String> calls =
        batch(
            "call build.cmd product -Pnebula -Dnebula.site=file:/mirror",
            "call build.cmd product --quiet",
            "call build.cmd product -P-nebula",
            "call build.cmd product --quiet");

    assertThat(calls.get(1)).contains("-Pnebula \"-Dnebula.site=file:/mirror\"");
    assertThat(calls.get(3)).contains("--quiet").doesNotContain("nebula");
  }

  /** A copy of cmd stands in for Java, and exits as it is told. */
  @Test
  void aVerdictIsPassedOnAndJavasOwnFailureBecomesFour() throws Exception {
    // Not by call, which in Wine turns every code but 0 into 1.
    String start = "cmd /c releng\\launchers\\lapwing.cmd /c exit ";
    String show = "echo %errorlevel%";

    assertThat(
            batch(
                "copy C:\\windows\\system32\\cmd.exe jdk\\bin\\java.exe >nul",
                start + 100,
                show,
                start + 101,
                show,
                start + 1,
                show))
        .containsExactly("0", "1", "4");
  }

  /** The copy of cmd skips all that comes before its /c. */
  @Test
  void onlyTheWorkbenchGetsAnArchiveOfClasses() throws Exception {
    String start = "cmd /c releng\\launchers\\lapwing.cmd ";
    List<String> lines =
        batch(
            "copy C:\\windows\\system32\\cmd.exe jdk\\bin\\java.exe >nul",
            "set \"LAPWING_HOME=Z:%s\\my home\"".formatted(work.toString().replace('/', '\\')),
            "set LAPWING_SHARE_CLASSES=",
            start + "wing.lapwing /c set archive",
            start + "methods /c set archive");

    assertThat(lines).filteredOn(line -> line.contains("SharedArchive")).hasSize(1);
    assertThat(lines.getFirst())
        .contains("-XX:+AutoCreateSharedArchive \"-XX:SharedArchiveFile=")
        .containsPattern("my home\\\\cache\\\\workbench-0 [^:/\\\\]+\\.jsa\"$");
    assertThat(work.resolve("my home/cache")).isDirectory();
  }

  private static List<String> batch(String... lines) throws Exception {
    Files.writeString(
        work.resolve("test.cmd"),
        "@echo off\r\nset \"JAVA_HOME=%~dp0jdk\"\r\n" + String.join("\r\n", lines) + "\r\n");
    return checkout()
        .shell(WINE + "wine cmd /c test.cmd </dev/null")
        .out()
        .lines()
        .map(String::strip)
        .toList();
  }

  private static Installation checkout() {
    return new Installation(Path.of(System.getProperty("lapwing.root")), work);
  }
}
