/** The quick models, extended to a connector, unequal plates and loading. */
@NullMarked
package org.temhorn.optimizer.internal.quick;

import org.jspecify.annotations.NullMarked;
