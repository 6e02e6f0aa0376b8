package oracle

import java.io.{ByteArrayOutputStream, OutputStream}
import java.nio.charset.StandardCharsets.UTF_8
import org.apache.spark.TaskContext
import scala.collection.mutable

/** Stands in for standard output and notes which task printed what.
  *
  * Running one task at a time is not enough to fix the order of prints. Spark starts tasks that have
  * a preferred location before those that have none, and may start one more task before it learns
  * that the job has failed.
  */
object PrintRecorder extends OutputStream {
  private final case class Task(id: Long, stageId: Int, stageAttempt: Int, partition: Int)

  /** Bytes printed in a row by one task, or by the driver. */
  private final class Passage(val task: Option[Task]) extends ByteArrayOutputStream

  private val passages = mutable.ArrayBuffer.empty[Passage]

  override def write(byte: Int): Unit = write(Array(byte.toByte), 0, 1)

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = synchronized {
    val task = Option(TaskContext.get()).map { task =>
      Task(task.taskAttemptId(), task.stageId(), task.stageAttemptNumber(), task.partitionId())
    }
    if (passages.lastOption.forall(_.task != task)) passages += new Passage(task)
    passages.last.write(bytes, offset, length)
  }

  /** Hands over the text so far, with each stage's tasks in partition order. */
  def drain(fatalTasks: Seq[FatalTask]): String = synchronized {
    def startedTooLate(task: Task): Boolean =
      fatalTasks.exists(fatal => fatal.jobStageIds(task.stageId) && task.id > fatal.taskId)
    def stageOf(passage: Passage) = passage.task.map(task => (task.stageId, task.stageAttempt))

    val text = new ByteArrayOutputStream
    var rest = passages.toList.filterNot(_.task.exists(startedTooLate))
    while (rest.nonEmpty) {
      val (sameStage, later) = rest.span(stageOf(_) == stageOf(rest.head))
      sameStage.sortBy(_.task.map(_.partition)).foreach(_.writeTo(text))
      rest = later
    }
    passages.clear()
    text.toString(UTF_8)
  }
}
