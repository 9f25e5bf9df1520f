/**
 * Sandhi as a function of Spark SQL. Only this package needs Spark, which the program that uses it
 * provides. Start at {@link org.accentsandhi.spark.SandhiFunction}.
 */
@NullMarked
package org.accentsandhi.spark;

import org.jspecify.annotations.NullMarked;
