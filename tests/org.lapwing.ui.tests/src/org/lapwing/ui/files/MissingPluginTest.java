package org.lapwing.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.editor.ProjectSaver;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.session.VerdictCounts;

/** A joint on "all that apply" gets no pass where a plug-in that checked it is missing. */
@ExtendWith(RealWorkbench.class)
class MissingPluginTest {
  private static final String LAP =
      """
      joint,type,overlap [mm],width [mm],lap shear strength [MPa],shear load [N]
      Lap,single-lap,20,25,20,100
      """;

  @TempDir Path folder;
  private Engine usual;

  /** Fails every joint, or applies to none. */
  private record Plugin(boolean applies) implements AnalysisMethod {
    @Override
    public Outcome analyse(Case subject, Context context) {
      return applies
          ? Outcome.builder(subject)
              .check(new Check(FailureMode.ADHESIVE_SHEAR, 2, 4, Message.of("")))
              .build()
          : Outcome.notApplicable(Message.of("Not here."));
    }

    @Override
    public List<Quantity> quantities() {
      return List.of();
    }
  }

  @BeforeEach
  void install() throws ReflectiveOperationException {
    usual = User.see(() -> User.session().engine());
    Stream<InstalledMethod> plugins =
        Stream.of(installed("strict", new Plugin(true)), installed("silent", new Plugin(false)));
    use(
        new Engine(
            new Methods(
                Stream.concat(usual.methods().all().stream(), plugins).toList(), List.of())));
  }

  @AfterEach
  void uninstall() throws ReflectiveOperationException {
    use(usual);
  }

  @Test
  void aSavedJointRemembersThePluginUntilTheUserRemovesIt() throws Exception {
    Path file = folder.resolve("lap.lapwing");
    OpenProject mine = User.open(Files.writeString(folder.resolve("lap.csv"), LAP));
    assertThat(User.see(() -> VerdictCounts.of(mine)).verdict().count(Verdict.State.FAILS)).isOne();
    assertThat(User.see(() -> ProjectSaver.saveTo(mine, file))).isTrue();
    assertThat(noted(file)).containsExactly("strict");
    assertThat(User.see(() -> mine.isDirty() || mine.history().stack().canUndo())).isFalse();
    User.command(IWorkbenchCommandConstants.FILE_CLOSE);
    User.await("the editor to close", () -> User.session().project().isEmpty());

    uninstall();
    OpenProject theirs = User.open(file);
    assertThat(User.see(() -> VerdictCounts.of(theirs)).verdict().count(Verdict.State.NO_VERDICT))
        .isOne();
    assertThat(User.see(() -> ProjectSaver.saveTo(theirs, file))).isTrue();
    assertThat(noted(file)).containsExactly("strict");

    User.turnTo("Joint");
    User.unfold("Methods");
    assertThat(User.words()).contains("The method strict is not installed.");
    User.follow("Remove it from the joint");
    User.settle();
    assertThat(User.see(() -> VerdictCounts.of(theirs)).verdict().count(Verdict.State.HOLDS))
        .isOne();
    assertThat(User.see(() -> ProjectSaver.saveTo(theirs, file))).isTrue();
    assertThat(noted(file)).isEmpty();
  }

  @Test
  void aJointThatIsSavedBeforeItIsAnalysedNotesEveryPlugin() throws IOException {
    Path file = folder.resolve("lap.lapwing");
    OpenProject project = User.open(Files.writeString(folder.resolve("lap.csv"), LAP));
    User.turnTo("Joint");
    User.type("Overlap", "33");
    assertThat(User.see(() -> ProjectSaver.saveTo(project, file))).isTrue();
    assertThat(noted(file)).containsExactly("silent", "strict");
    User.settle();
    assertThat(User.see(() -> ProjectSaver.saveTo(project, file))).isTrue();
    assertThat(noted(file)).containsExactly("strict");
  }

  private static List<String> noted(Path file) throws IOException {
    return ProjectFile.open(file).project().getJoints().getFirst().getPluginMethods();
  }

  /** A real plug-in would need a restart. */
  private static void use(Engine engine) throws ReflectiveOperationException {
    Field field = Session.class.getDeclaredField("engine");
    field.setAccessible(true);
    field.set(User.see(User::session), CompletableFuture.completedFuture(engine));
  }

  private static InstalledMethod installed(String id, Plugin method) {
    return new InstalledMethod(
        id,
        id,
        "",
        false,
        Optional.empty(),
        "",
        "0.0.0",
        method,
        method.quantities(),
        method.settings(),
        method.properties(),
        method.evidence());
  }
}
