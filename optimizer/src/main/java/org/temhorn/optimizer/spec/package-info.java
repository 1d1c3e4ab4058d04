/** What a horn must do. Values are SI, and levels are decibels. */
@NullMarked
package org.temhorn.optimizer.spec;

import org.jspecify.annotations.NullMarked;
