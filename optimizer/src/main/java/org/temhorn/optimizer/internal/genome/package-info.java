/** Genes in the unit cube, in one block for each part of the horn. */
@NullMarked
package org.temhorn.optimizer.internal.genome;

import org.jspecify.annotations.NullMarked;
