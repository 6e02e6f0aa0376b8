// Inside Spark's package, because only from there can one ask for a context without making one.
package org.apache.spark.oracle

import java.util.concurrent.atomic.AtomicLong
import org.apache.spark.SparkContext
import org.apache.spark.util.AccumulatorContext

object ActiveContext {
  def stop(): Unit = {
    SparkContext.getActive.foreach(_.stop())
    restartAccumulatorIds()
  }

  /** They are counted for the whole JVM, and each program should see them start from 0. */
  private def restartAccumulatorIds(): Unit = {
    val counter = AccumulatorContext.getClass.getDeclaredField("nextId")
    counter.setAccessible(true)
    counter.get(AccumulatorContext).asInstanceOf[AtomicLong].set(0)
    AccumulatorContext.clear()
  }
}
