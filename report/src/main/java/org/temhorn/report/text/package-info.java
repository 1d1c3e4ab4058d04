/** Plain-text tables, and how a long task reports while it runs. */
@NullMarked
package org.temhorn.report.text;

import org.jspecify.annotations.NullMarked;
