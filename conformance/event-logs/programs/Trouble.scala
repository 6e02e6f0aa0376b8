import org.apache.spark.{SparkConf, SparkContext, TaskContext}
import scala.concurrent.duration.Duration
import scala.concurrent.{Await, ExecutionContext, Future}
import scala.util.Try

object Trouble {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("Trouble"))
    def isFirstTry(partition: Int) = {
      val task = TaskContext.get()
      task.partitionId == partition && task.attemptNumber == 0 && task.stageAttemptNumber == 0
    }

    // Job 0: a task fails once.
    val numbers = sc.parallelize(1 to 20, 2).setName("numbers")
    numbers.map(n => if (isFirstTry(1)) sys.error("flaky") else n).count()

    // Job 1: an executor dies with map output on it, so both stages run again.
    val sums = numbers.map(n => (n % 4, n)).reduceByKey(_ + _, 2)
    sums.foreach(_ => if (isFirstTry(1)) Runtime.getRuntime.halt(1))

    // Job 2 fails in its first stage.
    Try(numbers.map(n => (n, 1 / (n - 20))).groupByKey(2).count())

    // Jobs 3 and 4 overlap, and share a stage.
    val slow = numbers.map { n => Thread.sleep(100); (n % 2, n) }.groupByKey(2)
    val both = Seq.fill(2)(Future(slow.count())(ExecutionContext.global))
    both.foreach(Await.ready(_, Duration.Inf))

    // Job 5 is cancelled, which kills its task.
    sc.setInterruptOnCancel(true)
    val stuck = sc.parallelize(1 to 1, 1).foreachAsync(_ => Thread.sleep(600000))
    Thread.sleep(3000)
    stuck.cancel()

    // Jobs 6 and 7: before and after a checkpoint.
    val saved = sums.mapValues(_ + 1).localCheckpoint()
    saved.count()
    saved.count()
    sc.stop()
  }
}
