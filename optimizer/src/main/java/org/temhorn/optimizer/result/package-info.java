/** What a design run found. */
@NullMarked
package org.temhorn.optimizer.result;

import org.jspecify.annotations.NullMarked;
