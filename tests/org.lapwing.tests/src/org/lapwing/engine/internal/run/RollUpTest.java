package org.lapwing.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lapwing.engine.internal.run.Verdict.State.FAILS;
import static org.lapwing.engine.internal.run.Verdict.State.HOLDS;
import static org.lapwing.engine.internal.run.Verdict.State.NO_VERDICT;
import static org.lapwing.engine.internal.run.Verdict.State.PENDING;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.engine.internal.run.JointVerdict.Doubt;

class RollUpTest {
  private static final GroupPath WING = GroupPath.of("Wing");

  private final RollUp rollUp = new RollUp();

  @Test
  void aGroupNamesItsWorstJointAndLoadCaseAtAnyDepth() {
    rollUp.add(judged("Rib", "Wing/Left", "Gust", 1.4, Doubt.NONE));
    rollUp.add(judged("Rib", "Wing/Left", "Landing", 1.2, Doubt.NONE));
    rollUp.add(judged("Spar", "Wing", "Gust", 1.3, Doubt.NONE));
    rollUp.add(judged("Tip", "Winglet", "Gust", 0.5, Doubt.NONE));

    GroupVerdict wing = rollUp.verdictOf(WING);
    assertThat(wing.reserveFactor()).hasValue(1.2);
    assertThat(wing.worst().orElseThrow())
        .extracting(JointVerdict::name, JointVerdict::loadCase)
        .containsExactly("Rib", "Landing");
    assertThat(wing.tally()).isEqualTo("2 hold");
    assertThat(rollUp.verdictOf(GroupPath.NONE).tally()).isEqualTo("1 fails, 2 hold");
  }

  @ParameterizedTest
  @EnumSource(names = {"NO_VERDICT", "PENDING"})
  void oneOpenJointLeavesItsGroupsWithNoNumberUnlessAnotherFails(Verdict.State state) {
    rollUp.add(judged("Spar", "Wing", "Gust", 2, Doubt.NONE));
    assertThat(rollUp.verdictOf(WING).state()).isEqualTo(HOLDS);
    rollUp.add(JointVerdict.unjudged("Rib", "Rib", GroupPath.of("wing / Left"), state));
    assertThat(rollUp.verdictOf(WING).state()).isEqualTo(state);
    assertThat(rollUp.verdictOf(WING).reserveFactor()).isEmpty();
    rollUp.add(judged("Tip", "Wing", "Gust", 0.9, Doubt.NONE));
    assertThat(rollUp.verdictOf(WING).state()).isEqualTo(FAILS);
    assertThat(rollUp.verdictOf(WING).reserveFactor()).hasValue(0.9);
  }

  @Test
  void aDoubtCountsThoughItsCaseDoesNotGovern() {
    rollUp.add(judged("Spar", "Wing", "Gust", 1.1, Doubt.NONE));
    rollUp.add(judged("Rib", "Wing", "Landing", 5, Doubt.DOUBTFUL));
    rollUp.add(judged("Rib", "Wing", "Gust", 2, Doubt.NONE));
    assertThat(rollUp.verdictOf(WING).doubt()).isEqualTo(Doubt.DOUBTFUL);
    assertThat(rollUp.verdictOf(WING).doubts()).isEqualTo("1 with a doubt");
  }

  @Test
  void nothingIsSaidOfAGroupThatTheRunCoversInPart() {
    RollUp some = RollUp.of(List.of(), List.of(GroupPath.of("Wing/Right")));
    some.add(judged("Rib", "Wing/Left", "Gust", 2, Doubt.NONE));
    assertThat(some.groups()).extracting(one -> one.path().toString()).containsExactly("Wing/Left");
    assertThat(some.verdictOf(WING).state()).isEqualTo(NO_VERDICT);
  }

  @Test
  void groupsComeByNameWithNumbersInTheirOrder() {
    for (String group : List.of("Wing tip", "Wing/Rib 10", "door", "Wing/Rib 2", "")) {
      rollUp.add(judged("In " + group, group, "", 2, Doubt.NONE));
    }
    assertThat(rollUp.groups())
        .extracting(one -> one.path().toString())
        .containsExactly("door", "Wing", "Wing/Rib 2", "Wing/Rib 10", "Wing tip");
  }

  @Test
  void aGroupHoldsExactlyWhenAllItsCasesDo() {
    Random random = new Random(7);
    for (int round = 0; round < 200; round++) {
      RollUp all = new RollUp();
      List<JointVerdict> cases = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        String group = List.of("A", "A/B", "A/B/C", "AB").get(random.nextInt(4));
        String name = group + random.nextInt(2);
        Verdict.State open = random.nextBoolean() ? PENDING : NO_VERDICT;
        cases.add(
            random.nextInt(12) == 0
                ? JointVerdict.unjudged(name, name, GroupPath.of(group), open)
                : judged(name, group, "", 0.8 + 2 * random.nextDouble(), Doubt.NONE));
      }
      cases.forEach(all::add);
      for (GroupVerdict group : all.groups()) {
        assertThat(group.state() == HOLDS)
            .isEqualTo(
                cases.stream()
                    .filter(one -> (one.group() + "/").startsWith(group.path() + "/"))
                    .allMatch(one -> one.state() == HOLDS));
      }
    }
  }

  private static JointVerdict judged(
      String name, String group, String loadCase, double reserve, Doubt doubt) {
    return new JointVerdict(
        name,
        name,
        GroupPath.of(group),
        loadCase,
        reserve < 1 ? FAILS : HOLDS,
        OptionalDouble.of(reserve),
        doubt);
  }
}
