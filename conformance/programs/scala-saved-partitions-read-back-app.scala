import org.apache.spark.{Partitioner, SparkConf, SparkContext}

object PartitionedOutput {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local").setAppName("PartitionedOutput"))
    val rdd = sc.makeRDD(List(("nba", "dunk"), ("cba", "trade"), ("wnba", "final"), ("nba", "draft"), ("nhl", "puck")), 3)

    val parted = rdd.partitionBy(new Partitioner {
      def numPartitions = 3
      def getPartition(key: Any) = key match {
        case "nba" => 0
        case "wnba" | "cba" => 1
        case _ => 2
      }
    })
    parted.saveAsTextFile("out/leagues")
    for (i <- 0 until parted.getNumPartitions) {
      val file = f"part-$i%05d"
      println(file + ": " + sc.textFile(s"out/leagues/$file").collect().mkString(" "))
    }
    sc.stop()
  }
}
