package oracle

import org.apache.spark.scheduler._
import scala.collection.mutable

final case class StageReport(
    id: Int,
    skipped: Boolean,
    tasks: Int,
    rdds: Seq[Int],
    shuffleRecordsWritten: Long,
    shuffleRecordsRead: Long,
    parents: Seq[Int],
    aborted: Option[Boolean]
)

final case class JobReport(id: Int, action: String, stages: Seq[StageReport])

/** The task whose failure ended a job, and all the stages of that job. */
final case class FatalTask(taskId: Long, stageId: Int, jobStageIds: Set[Int])

/** Spark makes one for each context, through `spark.extraListeners`, so it also hears a context that
  * the program builds itself.
  */
final class JobRecorder extends SparkListener {
  private val starts = mutable.Map.empty[Int, SparkListenerJobStart]
  private val completed = mutable.Map.empty[Int, StageInfo]
  private val failedTasks = mutable.Buffer.empty[SparkListenerTaskEnd]

  override def onJobStart(start: SparkListenerJobStart): Unit = starts(start.jobId) = start

  override def onTaskEnd(end: SparkListenerTaskEnd): Unit =
    if (end.taskInfo.failed) failedTasks += end

  override def onStageCompleted(event: SparkListenerStageCompleted): Unit =
    completed(event.stageInfo.stageId) = event.stageInfo

  override def onJobEnd(end: SparkListenerJobEnd): Unit = {
    val start = starts(end.jobId)
    val planned = start.stageInfos.sortBy(_.stageId)
    val failed = end.jobResult != JobSucceeded
    val fatalTask = failedTasks
      .findLast(task => failed && start.stageIds.contains(task.stageId))
      .map(task => FatalTask(task.taskInfo.taskId, task.stageId, start.stageIds.toSet))
    def isAborted(id: Int): Boolean = failed && (fatalTask match {
      case Some(task) => !ancestors(task.stageId, planned)(id)
      case None       => completed.get(id).forall(_.failureReason.nonEmpty)
    })
    val stages = planned.map(stage => report(stage, isAborted(stage.stageId)))
    JobRecorder.add(JobReport(end.jobId, action(start), stages), fatalTask)
  }

  private def ancestors(id: Int, stages: Seq[StageInfo]): Set[Int] = {
    val parents = stages.filter(_.stageId == id).flatMap(_.parentIds).toSet
    parents ++ parents.flatMap(ancestors(_, stages))
  }

  /** A job over no partitions has no stage to name it, and carries its call site as a property. */
  private def action(start: SparkListenerJobStart): String =
    start.stageInfos
      .maxByOption(_.stageId)
      .fold(start.properties.getProperty("spark.job.description"))(callSite)
      .takeWhile(_ != ' ')

  /** A save's job is named after Spark's own writer, and only its last RDD after the user's call.
    * The jobs of `toLocalIterator` are named after whichever of Scala's methods asks for an element.
    */
  private def callSite(stage: StageInfo): String =
    if (stage.name.contains("SparkHadoopWriter")) stage.rddInfos.maxBy(_.id).callSite
    else if (stage.details.startsWith("scala.")) "toLocalIterator"
    else stage.name

  private def report(planned: StageInfo, aborted: Boolean): StageReport = {
    val ran = completed.get(planned.stageId)
    val metrics = ran.flatMap(stage => Option(stage.taskMetrics))
    StageReport(
      id = planned.stageId,
      skipped = ran.isEmpty,
      tasks = ran.getOrElse(planned).numTasks,
      rdds = planned.rddInfos.map(_.id).sorted,
      shuffleRecordsWritten = metrics.fold(0L)(_.shuffleWriteMetrics.recordsWritten),
      shuffleRecordsRead = metrics.fold(0L)(_.shuffleReadMetrics.recordsRead),
      parents = planned.parentIds.sorted,
      aborted = Option.when(aborted)(true)
    )
  }
}

object JobRecorder {
  private val heard = mutable.Buffer.empty[(JobReport, Option[FatalTask])]

  private def add(job: JobReport, fatalTask: Option[FatalTask]): Unit =
    synchronized(heard += ((job, fatalTask)))

  /** Hands over the jobs heard so far. Stop the context first: events arrive asynchronously. */
  def drain(): (Seq[JobReport], Seq[FatalTask]) = synchronized {
    val (jobs, fatalTasks) = heard.toList.unzip
    heard.clear()
    (jobs.sortBy(_.id), fatalTasks.flatten)
  }
}
