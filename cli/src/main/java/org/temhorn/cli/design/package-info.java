/** What the design command does around a run: its checkpoint, its progress and its table. */
@NullMarked
package org.temhorn.cli.design;

import org.jspecify.annotations.NullMarked;
