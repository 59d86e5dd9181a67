/** The sketch of the selected joint, on which dimensions are dragged. */
@NullMarked
package org.lapwing.ui.internal.sketch;

import org.jspecify.annotations.NullMarked;
