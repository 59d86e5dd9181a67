package org.lapwing.engine.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;

/** A joint as the cache knows it: without its name, and hashed once for all its load cases. */
final class JointKey {
  private final Joint named;
  private final Joint joint;
  private final int hash;

  JointKey(Joint named) {
    this.named = named;
    this.joint =
        new Joint(
            "",
            named.type(),
            named.geometry(),
            named.adherend1(),
            named.adherend2(),
            named.adhesive(),
            named.tipShape(),
            named.preparation());
    this.hash = joint.hashCode();
  }

  /** This one again, if it is of that very joint. */
  JointKey of(Joint other) {
    return other == named ? this : new JointKey(other);
  }

  Case under(LoadCase load) {
    return new Case(joint, load.withName(""));
  }

  int hashUnder(LoadCase load) {
    return 31 * hash + under(load).load().hashCode();
  }

  /** Tells by its hash whether a case may be among these more than once. */
  static IntPredicate recurring(List<JointDesign> designs) {
    int[] all =
        designs.stream()
            .flatMapToInt(
                design ->
                    design.loadCases().stream().mapToInt(new JointKey(design.joint())::hashUnder))
            .sorted()
            .toArray();
    int[] twice =
        IntStream.range(1, all.length).filter(i -> all[i] == all[i - 1]).map(i -> all[i]).toArray();
    return hash -> Arrays.binarySearch(twice, hash) >= 0;
  }
}
