import org.apache.spark.SparkException
import scala.util.Try
import scala.util.control.NonFatal

val shares = sc.parallelize(Seq(5, 2, 0), 1).map(100 / _)

try {
  println(shares.collect().toList)
} catch {
  case e: SparkException =>
    println("job failed: " + e.getMessage.startsWith("Job aborted"))
    println("cause: " + e.getCause)
  case NonFatal(e) => println("something else: " + e)
}
println(shares.take(2).toList)
println(Try(shares.count()).isFailure)
