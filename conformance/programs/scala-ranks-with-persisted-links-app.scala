import org.apache.spark.storage.StorageLevel
import org.apache.spark.{HashPartitioner, SparkConf, SparkContext}

object FollowRank {
  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setAppName("FollowRank").setMaster("local[2]"))
    val links = sc.textFile("data/follows.txt").filter(_(0) != '#')
      .map { s => val parts = s.split("\t"); (parts(0), parts(1)) }
      .groupByKey(new HashPartitioner(2))
      .persist(StorageLevel.MEMORY_AND_DISK)
    var ranks = links.mapValues(_ => 1.0)

    for (i <- 1 to 5) {
      val contribs = links.join(ranks).values.flatMap { case (urls, rank) =>
        val size = urls.size
        urls.map(url => (url, rank / size))
      }
      ranks = contribs.reduceByKey(_ + _).mapValues(0.15 + 0.85 * _)
    }
    ranks.collect().foreach(tup => println(s"${tup._1} has rank: ${tup._2} ."))
    links.unpersist()
    sc.stop()
  }
}
