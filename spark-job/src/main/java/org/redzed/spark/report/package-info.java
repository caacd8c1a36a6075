/**
 * One self-contained HTML page of plots. Only {@link org.redzed.spark.report.StoredReport} and its
 * selection need Spark. The page's markup, style and scripts are resources of this package.
 */
@NullMarked
package org.redzed.spark.report;

import org.jspecify.annotations.NullMarked;
