/** The results of a joint beside its form: failure modes, figures, methods, and pinned joints. */
@NullMarked
package org.lapwing.ui.internal.results;

import org.jspecify.annotations.NullMarked;
