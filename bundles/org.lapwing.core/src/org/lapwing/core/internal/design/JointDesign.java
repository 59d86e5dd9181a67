package org.lapwing.core.internal.design;

import java.util.List;
import java.util.Map;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;

/**
 * A joint with its load cases and its choice of methods.
 *
 * @param id stable across edits and renames
 * @param designMethods the ids of the methods that give the verdict; empty for all that apply
 * @param settings by method id and setting id, as the user wrote them, such as "fine" or "2 mm"
 * @param sameAdherends whether adherend 2 is given as "the same as 1", and so follows it in a study
 * @param specimens its tests, which no verdict depends on
 * @param group where it is listed, which no verdict depends on either
 */
public record JointDesign(
    String id,
    Joint joint,
    List<LoadCase> loadCases,
    List<String> designMethods,
    Map<String, Map<String, String>> settings,
    boolean sameAdherends,
    VerdictTerms terms,
    List<Specimen> specimens,
    GroupPath group) {

  /** A joint under the usual rule. */
  public JointDesign(
      String id,
      Joint joint,
      List<LoadCase> loadCases,
      List<String> designMethods,
      Map<String, Map<String, String>> settings,
      boolean sameAdherends) {
    this(
        id,
        joint,
        loadCases,
        designMethods,
        settings,
        sameAdherends,
        VerdictTerms.USUAL,
        List.of(),
        GroupPath.NONE);
  }

  /** A joint whose adherends are each given on their own. */
  public JointDesign(
      String id,
      Joint joint,
      List<LoadCase> loadCases,
      List<String> designMethods,
      Map<String, Map<String, String>> settings) {
    this(id, joint, loadCases, designMethods, settings, false);
  }

  /** Keeps copies of the collections. */
  public JointDesign {
    loadCases = List.copyOf(loadCases);
    designMethods = List.copyOf(designMethods);
    settings = Map.copyOf(settings);
    specimens = List.copyOf(specimens);
  }

  /** The same design of another joint. */
  public JointDesign with(Joint other) {
    return new JointDesign(
        id, other, loadCases, designMethods, settings, sameAdherends, terms, specimens, group);
  }

  /** This design under other terms. */
  public JointDesign with(VerdictTerms other) {
    return new JointDesign(
        id, joint, loadCases, designMethods, settings, sameAdherends, other, specimens, group);
  }

  /** This design with other load cases. */
  public JointDesign withLoadCases(List<LoadCase> others) {
    return new JointDesign(
        id, joint, others, designMethods, settings, sameAdherends, terms, specimens, group);
  }

  /** This design in another group. */
  public JointDesign with(GroupPath other) {
    return new JointDesign(
        id, joint, loadCases, designMethods, settings, sameAdherends, terms, specimens, other);
  }

  /** Whether it is there for its tests alone, and so needs no verdict. */
  public boolean isOnlyTested() {
    return loadCases.isEmpty() && !specimens.isEmpty();
  }

  /** One case for each load case. */
  public List<Case> cases() {
    return loadCases.stream().map(load -> new Case(joint, load)).toList();
  }
}
