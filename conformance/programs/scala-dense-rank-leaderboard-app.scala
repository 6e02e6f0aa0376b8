import org.apache.spark.sql.SparkSession

object Leaderboard {
  case class Score(player: String, game: String, points: Int)

  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().master("local[2]").appName("Leaderboard").config("spark.ui.enabled", "false").getOrCreate()
    val scores = spark.sparkContext.parallelize(Seq(
      Score("zed", "go", 40), Score("amy", "go", 70), Score("amy", "chess", 10), Score("kim", "chess", 80),
      Score("zed", "chess", 15), Score("lou", "go", 55), Score("max", "go", 3)))

    val totals = scores.groupBy(_.player).mapValues(_.map(_.points).sum)
    val ranks = totals.values.distinct().sortBy(p => p, ascending = false).zipWithIndex().mapValues(_ + 1)
    totals.map(_.swap).join(ranks)
      .map { case (points, (player, rank)) => (rank, player, points) }
      .takeOrdered(10)
      .foreach { case (rank, player, points) => printf("%2d  %-5s %4d%n", rank, player, points) }
    spark.stop()
  }
}
