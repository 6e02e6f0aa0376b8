// Inside Spark's package, because only from there can one ask for a context without making one.
package org.apache.spark.oracle

import org.apache.spark.SparkContext

object ActiveContext {
  def stop(): Unit = SparkContext.getActive.foreach(_.stop())
}
