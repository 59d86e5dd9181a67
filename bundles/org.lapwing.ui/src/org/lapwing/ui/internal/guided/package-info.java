/** The pages of the guided tasks. They hold fields; each answer is a study's. */
@NullMarked
package org.lapwing.ui.internal.guided;

import org.jspecify.annotations.NullMarked;
