/** The steps of the guided tasks, each a study of one joint in its first load case. */
@NullMarked
package org.lapwing.studies.internal.guided;

import org.jspecify.annotations.NullMarked;
