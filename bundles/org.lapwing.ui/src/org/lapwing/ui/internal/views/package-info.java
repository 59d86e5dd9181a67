/** The Project and Problems views. */
@NullMarked
package org.lapwing.ui.internal.views;

import org.jspecify.annotations.NullMarked;
