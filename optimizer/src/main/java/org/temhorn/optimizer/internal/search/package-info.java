/** The genetic search, applied to horns. Not API. */
@NullMarked
package org.temhorn.optimizer.internal.search;

import org.jspecify.annotations.NullMarked;
