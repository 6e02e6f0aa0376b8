package sorting

import org.apache.spark.{Partitioner, SparkConf, SparkContext}

case class FlightKey(carrier: String, delay: Int)
object FlightKey {
  implicit def orderingByCarrierDelay[A <: FlightKey]: Ordering[A] =
    Ordering.by(fk => (fk.carrier, fk.delay * -1))
}

class CarrierPartitioner(partitions: Int) extends Partitioner {
  require(partitions > 0, s"Number of partitions ($partitions) must be positive.")
  override def numPartitions: Int = partitions
  override def getPartition(key: Any): Int = key.asInstanceOf[FlightKey].carrier.hashCode().abs % numPartitions
}

object SecondarySort {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("SecondarySort"))
    val keyed = sc.textFile("data/flight-delays.csv").map(_.split(",")).collect {
      case Array(date, carrier, from, to, delay, _) if delay.matches("-?\\d+") => (FlightKey(carrier, delay.toInt), List(date, from, to))
    }
    keyed.repartitionAndSortWithinPartitions(new CarrierPartitioner(2)).foreachPartition { it =>
      println("== partition " + org.apache.spark.TaskContext.getPartitionId())
      it.foreach(println)
    }
    sc.stop()
  }
}
