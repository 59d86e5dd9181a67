package org.lapwing.ui.internal.newjoint;

import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectFactory;

/**
 * The dimensions of a standard test coupon in mm, as test houses and data sheets quote them.
 *
 * @param first the thickness of adherend 1, and {@code second} that of adherend 2
 */
record StandardCoupon(
    String standard, JointType type, double overlap, double width, double first, double second) {
  static final List<StandardCoupon> ALL =
      List.of(
          // Read second-hand, at Intertek PTL.
          new StandardCoupon("ASTM D1002", JointType.SINGLE_LAP, 12.7, 25.4, 1.62, 1.62),
          // Read second-hand, in the data sheet of Araldite 2026.
          new StandardCoupon("ISO 4587", JointType.SINGLE_LAP, 12.5, 25, 1.5, 1.5),
          // Both read second-hand, at Intertek and Metaspec: 0.125 in between two of 0.062 in.
          new StandardCoupon("ASTM D3528 type A", JointType.DOUBLE_LAP, 12.7, 25.4, 3.175, 1.5748),
          new StandardCoupon(
              "ASTM D3528 type B", JointType.DOUBLE_STRAP, 12.7, 25.4, 3.175, 1.5748));

  /** A joint with these dimensions. What the sources leave open stays unknown. */
  JointEntry joint(String name) {
    JointEntry joint = Entries.joint(name, type);
    String source = standard + ", as quoted second-hand";
    ValueAccess.put(joint, Property.OVERLAP, overlap, source);
    ValueAccess.put(joint, Property.WIDTH, width, source);
    ValueAccess.put(joint.getAdherend1(), Property.THICKNESS, first, source);
    if (first != second) {
      joint.setAdherend2(ProjectFactory.eINSTANCE.createAdherendPart());
      ValueAccess.put(joint.getAdherend2(), Property.THICKNESS, second, source);
    }
    joint.setNotes(
        "Dimensions of "
            + source
            + ". Enter the material, bondline and free length of your own test.");
    return joint;
  }
}
