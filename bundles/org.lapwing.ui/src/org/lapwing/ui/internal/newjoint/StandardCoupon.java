package org.lapwing.ui.internal.newjoint;

import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectFactory;

/** The dimensions of standard test coupons, as test houses and data sheets quote them. */
enum StandardCoupon {
  /** Read second-hand, at Intertek PTL. */
  D1002("ASTM D1002", JointType.SINGLE_LAP, 12.7, 25.4, 1.62, 1.62),
  /** Read second-hand, in the data sheet of Araldite 2026. */
  ISO_4587("ISO 4587", JointType.SINGLE_LAP, 12.5, 25, 1.5, 1.5),
  /** Read second-hand, at Intertek and Metaspec: 0.125 in between two of 0.062 in. */
  D3528_A("ASTM D3528 type A", JointType.DOUBLE_LAP, 12.7, 25.4, 3.175, 1.5748),
  /** From the same sources. */
  D3528_B("ASTM D3528 type B", JointType.DOUBLE_STRAP, 12.7, 25.4, 3.175, 1.5748);

  private final String standard;
  private final JointType type;
  private final double overlap;
  private final double width;
  private final double first;
  private final double second;

  StandardCoupon(
      String standard, JointType type, double overlap, double width, double first, double second) {
    this.standard = standard;
    this.type = type;
    this.overlap = overlap;
    this.width = width;
    this.first = first;
    this.second = second;
  }

  /** The name of the standard. */
  String standard() {
    return standard;
  }

  /** The shape. */
  JointType type() {
    return type;
  }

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
