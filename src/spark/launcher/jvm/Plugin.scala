package org.apache.spark.shuffleboard

import java.net.URI
import java.util.{Collections, Map => JavaMap}
import org.apache.spark.api.plugin._
import org.apache.spark.scheduler._
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend
import org.apache.spark.{SparkContext, TaskFailedReason, TaskKilled}
import scala.util.Try

/** Reaches into each context as it starts, also one that the program makes itself. */
final class Plugin extends SparkPlugin {
  override def driverPlugin(): DriverPlugin = new OnDriver
  override def executorPlugin(): ExecutorPlugin = new OnExecutor
}

private final class OnDriver extends DriverPlugin {
  private val request = Runner.request
  private var sc: SparkContext = _
  private var eventLog: Option[EventLoggingListener] = None

  /** Runs before Spark turns to the master. */
  override def init(context: SparkContext, plugin: PluginContext): JavaMap[String, String] = {
    sc = context
    val master = request.get("master").asText
    if (sc.master != master)
      throw new IllegalStateException(
        s"The program sets its master to ${sc.master} in a way that --master $master cannot replace. Take that setting out."
      )
    if (request.has("eventLog")) startEventLog(new URI(request.get("eventLog").asText))
    sc.addSparkListener(new SparkListener {
      override def onStageCompleted(event: SparkListenerStageCompleted): Unit =
        Prints.release(event.stageInfo.stageId)
    })
    Runner.inBackground {
      Thread.sleep(request.get("patienceMs").asLong)
      if (sc.applicationId == null && !sc.isStopped) Launcher.tell("type" -> "unanswered")
    }
    Collections.emptyMap()
  }

  /** Runs last in the context's constructor. */
  override def registerMetrics(application: String, plugin: PluginContext): Unit = {
    if (request.has("parallelism") && !sc.conf.contains(Parallelism))
      setParallelism(request.get("parallelism").asInt)
    if (request.get("files").size > 0) NamedFiles.install(sc, request.get("files"))
  }

  override def receive(message: Any): AnyRef = {
    Prints.receive(message.asInstanceOf[Prints.Passage])
    java.lang.Boolean.TRUE
  }

  override def shutdown(): Unit = {
    Prints.releaseAll()
    eventLog.foreach(_.stop())
  }

  /** A log of our own, so that one which the user keeps for a history server is left alone. */
  private def startEventLog(folder: URI): Unit = {
    // A full queue drops events.
    sc.conf.setIfMissing("spark.scheduler.listenerbus.eventqueue.eventLog.capacity", "1000000")
    val conf = sc.conf.clone
      .set("spark.eventLog.rolling.enabled", "false")
      .set("spark.eventLog.compress", "false")
      .set("spark.eventLog.overwrite", "true")
    val log = new EventLoggingListener("events", None, folder, conf)
    log.start()
    sc.listenerBus.addToEventLogQueue(log)
    eventLog = Some(log)
  }

  private val Parallelism = "spark.default.parallelism"

  /** In the context's own settings it would also size every shuffle, which `local[N]` does not. So
    * only the scheduler gets it, in a copy.
    */
  private def setParallelism(partitions: Int): Unit = {
    val conf = sc.conf.clone.set(Parallelism, partitions.toString)
    val (owner, reader) = sc.schedulerBackend match {
      case backend: CoarseGrainedSchedulerBackend => (classOf[CoarseGrainedSchedulerBackend], backend)
      case _                                      => (classOf[TaskSchedulerImpl], sc.taskScheduler)
    }
    Try {
      val field = owner.getDeclaredField("conf")
      field.setAccessible(true)
      field.set(reader, conf)
    }
    if (sc.defaultParallelism != partitions) sc.conf.set(Parallelism, partitions.toString)
  }
}

private final class OnExecutor extends ExecutorPlugin {
  private var driver: PluginContext = _

  override def init(plugin: PluginContext, settings: JavaMap[String, String]): Unit = {
    driver = plugin
    Prints.install()
  }

  override def onTaskStart(): Unit = Prints.startTask(passage => driver.ask(passage))

  // Both run before the driver hears that the task has ended.
  override def onTaskSucceeded(): Unit = Prints.endTask(counts = true)
  override def onTaskFailed(reason: TaskFailedReason): Unit =
    Prints.endTask(counts = !reason.isInstanceOf[TaskKilled])
}
