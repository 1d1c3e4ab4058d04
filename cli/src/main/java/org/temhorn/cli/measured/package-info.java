/** A measured S11: reading it as instruments save it, and explaining how it differs. */
@NullMarked
package org.temhorn.cli.measured;

import org.jspecify.annotations.NullMarked;
