/** Starts a joint: its type, and then the few values that give a first answer. */
@NullMarked
package org.lapwing.ui.internal.newjoint;

import org.jspecify.annotations.NullMarked;
