package org.lapwing.model.internal.snapshot;

import java.util.List;
import java.util.Optional;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.model.internal.project.JointEntry;

/**
 * One joint at one moment.
 *
 * @param design immutable, and so safe on any thread; empty where any problem is an error
 * @param problems of the joint, and of the materials and the adhesive that it uses
 */
public record Snapshot(JointEntry entry, Optional<JointDesign> design, List<Problem> problems) {}
