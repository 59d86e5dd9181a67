package org.lapwing.studies.internal.design;

import java.util.List;
import java.util.Set;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.studies.internal.run.OpenQuestion;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;

/** Finds how much of each load a joint can take, or the dimension that it leaves blank. */
public final class CapacityStudy implements Study {
  @Override
  public Description description() {
    return new Description(
        "capacity",
        "Capacity",
        "Find how much of each load a joint can take",
        "Each load acts alone, in the conditions of each load case. The checks that govern the verdict give its capacity and its allowable. For a loaded joint with one dimension left blank, it finds that dimension.",
        """
        The exit code is that of the verdict under the allowable, or at the dimension that is found.

          lapwing capacity examples/bracket.lapwing
          lapwing capacity joints.xlsx --output allowables.xlsx
        """,
        Scope.EACH_JOINT,
        Set.of(Trait.SAVED, Trait.UNLOADED),
        List.of());
  }

  @Override
  public void answer(Request request, Answer out) {
    List<JointDesign> designs = request.designs();
    if (designs.isEmpty()) {
      throw Answer.refusal("There is no joint.");
    }
    request.runner().each(designs, (design, step) -> OpenQuestion.write(step, design, out));
  }
}
