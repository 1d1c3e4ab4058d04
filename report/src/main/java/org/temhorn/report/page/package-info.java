/** Pages that open offline: each is one file that holds its data, its scripts and its styles. */
@NullMarked
package org.temhorn.report.page;

import org.jspecify.annotations.NullMarked;
