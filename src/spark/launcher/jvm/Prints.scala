package org.apache.spark.shuffleboard

import java.io.{ByteArrayOutputStream, OutputStream, PrintStream}
import org.apache.spark.TaskContext
import scala.collection.mutable

/** Stands in for standard output. What a task prints is sent to the driver, which holds it until the
  * stage ends or the driver itself prints, and then writes it in partition order.
  */
object Prints extends OutputStream {

  /** Stage, partition, task id and text. No class of ours, since Spark's RPC could not load it. */
  type Passage = (Int, Int, Long, Array[Byte])

  private val PassageBytes = 1 << 20

  /** Past this, order is given up to save the driver's memory. */
  private val MostHeldBytes = 64 << 20

  private val out = System.out
  private val stream = new PrintStream(this, true, "UTF-8")
  private val running = new ThreadLocal[Task]
  private val held = mutable.LinkedHashMap.empty[Int, mutable.Map[Int, (Long, ByteArrayOutputStream)]]
  private var heldBytes = 0L

  private final class Task(context: TaskContext, send: Passage => Unit) extends ByteArrayOutputStream {
    def handOver(): Unit = if (size > 0) {
      val text = toByteArray
      reset()
      send((context.stageId(), context.partitionId(), context.taskAttemptId(), text))
    }
  }

  def install(): Unit = {
    System.setOut(stream)
    redirectConsole()
  }

  /** Scala's Console keeps, for each thread, the stream that it first found. */
  private def redirectConsole(): Unit =
    Console.getClass.getMethod("setOutDirect", classOf[PrintStream]).invoke(Console, stream)

  def startTask(send: Passage => Unit): Unit = {
    redirectConsole()
    running.set(new Task(TaskContext.get(), send))
  }

  def endTask(counts: Boolean): Unit = {
    val task = Option(running.get)
    running.remove()
    if (counts) task.foreach(_.handOver())
  }

  override def write(byte: Int): Unit = write(Array(byte.toByte), 0, 1)

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = running.get match {
    case null =>
      synchronized {
        releaseAll()
        out.write(bytes, offset, length)
        out.flush()
      }
    case task =>
      task.write(bytes, offset, length)
      if (task.size >= PassageBytes) task.handOver()
  }

  /** A task's later attempt replaces its earlier one. */
  def receive(passage: Passage): Unit = synchronized {
    val (stage, partition, task, text) = passage
    val tasks = held.getOrElseUpdate(stage, mutable.Map.empty)
    if (!tasks.get(partition).exists(_._1 == task)) tasks(partition) = (task, new ByteArrayOutputStream)
    tasks(partition)._2.write(text)
    heldBytes += text.length
    if (heldBytes > MostHeldBytes) releaseAll()
  }

  def release(stage: Int): Unit = synchronized {
    for (tasks <- held.remove(stage); (_, (_, text)) <- tasks.toSeq.sortBy(_._1)) text.writeTo(out)
    if (held.isEmpty) heldBytes = 0
    out.flush()
  }

  def releaseAll(): Unit = synchronized(held.keys.toList.foreach(release))
}
