package org.lapwing.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lapwing.product.Installation.Result;

/** The shell script on a machine where something is amiss, and on mocks of other systems. */
@EnabledOnOs(OS.LINUX)
class StartScriptTest {
  @TempDir private Path work;
  private Installation product;

  @BeforeEach
  void findProduct() {
    product = Installation.built(work);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LAPWING_JAVA_OPTIONS=-Xmx1k lapwing methods",
        "JAVA_TOOL_OPTIONS=-XX:+NoSuchOption lapwing methods",
        "ulimit -v 300000; lapwing methods",
        "LAPWING_JAVA_OPTIONS=-Xmx1k DISPLAY=:none lapwing"
      })
  void aJavaThatCannotStartExitsWithFour(String line) throws Exception {
    Result result = product.shell(line);

    assertThat(result.code()).isEqualTo(4);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("Java could not start");
  }

  @Test
  void aPipeThatIsClosedLeavesTheVerdictAndNoMessage() throws Exception {
    product.table("fails.csv", 90_000);

    Result result =
        product.shell(
            "{ lapwing run fails.csv --method bond-area; echo $? >&2; } | true;"
                + "{ lapwing library --output /dev/stdout; echo $? >&2; } | true");

    assertThat(result.err()).isEqualTo("1\n0\n");
  }

  @Test
  void standardInputReachesJavaAndMayBeClosed() throws Exception {
    mockJava("cat; exit 100");

    assertThat(product.shell("echo typed | JAVA_HOME=jdk lapwing methods").succeeded().out())
        .isEqualTo("typed\n");
    product.shell("JAVA_HOME=jdk lapwing methods <&-").succeeded();
  }

  /** The command waits for a reader of its output, and none comes. */
  @ParameterizedTest
  @CsvSource({"TERM, 143", "KILL, 137"})
  void javaEndsWithItsScript(String signal, int code) throws Exception {
    Result result =
        product.shell(
            """
            mkfifo never
            LAPWING_JAVA_OPTIONS=-Xlog:class+load:file=classes lapwing library --output never &
            until grep -qs internal.CommandLine classes; do sleep 0.1; done
            cat /proc/$!/task/$!/children
            kill -s %s $!
            wait $!
            """
                .formatted(signal));

    assertThat(result.code()).isEqualTo(code);
    for (ProcessHandle java :
        ProcessHandle.of(Long.parseLong(result.out().strip())).stream().toList()) {
      try {
        assertThat(product.shell(hasEnded(java)).code()).isZero();
      } finally {
        java.destroyForcibly();
      }
    }
  }

  /** A limit on the size of files fails a write as a full disk does. */
  @Test
  void aFullDiskUnderTheCacheGivesAMessage() throws Exception {
    Result result = product.shell("ulimit -f 8; lapwing methods");

    assertThat(result.code()).isEqualTo(4);
    assertThat(result.err()).startsWith("Lapwing cannot write its cache").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX", "LC_ALL=POSIX"})
  void opensANameThatIsNotAsciiWhateverTheLocale(String locale) throws Exception {
    product.table("joints.csv", 1000);

    product
        .shell(
            "unset LC_ALL LC_CTYPE; name=$(printf 'Tr\\303\\244ger.csv'); cp joints.csv $name; "
                + locale
                + " lapwing run $name --method bond-area; code=$?; rm $name; exit $code")
        .succeeded();
  }

  @Test
  void onMacOsOnlyTheWorkbenchIsOnTheFirstThread() throws Exception {
    product.script("mac/uname", "echo Darwin");
    mockJava("echo \"$@\"");
    String lapwing = "PATH=$PWD/mac:$PATH JAVA_HOME=jdk lapwing ";

    assertThat(product.shell(lapwing + "wing.lapwing").out().lines().toList().getLast())
        .contains("-XstartOnFirstThread")
        .endsWith("wing.lapwing");
    assertThat(product.shell(lapwing + "methods").out())
        .contains("methods")
        .doesNotContain("-XstartOnFirstThread");
  }

  @Test
  void aNewBuildOfTheWorkbenchReplacesItsArchiveOfClasses() throws Exception {
    product.copyTo(work.resolve("copy"), name -> !name.endsWith(".jar"));
    mockJava("for word; do case $word in *.jsa) echo whole >>\"${word#*=}\" ;; esac; done");

    Result result =
        product.shell(
            """
            export DISPLAY=:none JAVA_HOME=jdk LAPWING_HOME=own LAPWING_SHARE_CLASSES=background
            touch -t 202001010000 copy/lib/launcher.jar; copy/lapwing; copy/lapwing
            cat own/cache/*.jsa | wc -l
            touch -t 201901010000 copy/lib/launcher.jar; copy/lapwing
            cat own/cache/*.jsa | wc -l
            """);

    assertThat(result.succeeded().out()).isEqualTo("2\n1\n");
  }

  @Test
  void inGitsShellOnWindowsItHandsOverToTheBatchFile() throws Exception {
    product.copyTo(work.resolve("copy"), name -> !name.endsWith(".jar"));
    product.script("copy/lapwing.cmd", "printf '[%s]' \"$@\"; exit 1");
    product.script("git/uname", "echo MINGW64_NT-10.0");

    assertThat(product.shell("PATH=$PWD/git:$PATH copy/lapwing merge-driver 'a b' c"))
        .isEqualTo(new Result(1, "[merge-driver][a b][c]", ""));
  }

  @Test
  void saysSoWhenItHasNoSwtForThisMachine() throws Exception {
    Result result =
        product.shell("DISPLAY=:none LAPWING_JAVA_OPTIONS=-Dos.arch=riscv64 lapwing wing.lapwing");

    assertThat(result.code()).isEqualTo(4);
    assertThat(result.err()).contains("no workbench for Linux on riscv64");
  }

  /** An orphan that has ended may stay listed, but no longer has a command line. */
  private static String hasEnded(ProcessHandle java) {
    return "timeout %d sh -c 'while grep -qs . /proc/%d/cmdline; do sleep 0.1; done'"
        .formatted(TimeUnit.MINUTES.toSeconds(2), java.pid());
  }

  private void mockJava(String body) throws Exception {
    product.script("jdk/bin/java", body);
    Files.writeString(work.resolve("jdk/release"), "JAVA_VERSION=\"21\"\n");
  }
}
