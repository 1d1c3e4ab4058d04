/** What analyze and sweep make of a model's response: tables, matched bands and words. */
@NullMarked
package org.temhorn.report.analysis;

import org.jspecify.annotations.NullMarked;
