/**
 * Many joints at once: their groups as rows, the commands on groups, and the form that they share.
 */
@NullMarked
package org.lapwing.ui.internal.groups;

import org.jspecify.annotations.NullMarked;
