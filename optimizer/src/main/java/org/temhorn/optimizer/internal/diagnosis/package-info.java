/** Which build error explains a measured S11. */
@NullMarked
package org.temhorn.optimizer.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
