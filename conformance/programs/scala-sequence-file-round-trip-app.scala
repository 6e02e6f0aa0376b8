import org.apache.spark.sql.SparkSession

object SequenceFiles {
  case class Panda(name: String, happy: Boolean)

  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder.master("local[2]").appName("files").getOrCreate()
    val sc = spark.sparkContext

    val data = sc.parallelize(List(("Panda", 3), ("Kay", 6), ("Snail", 2)))
    data.saveAsSequenceFile("out/seq")
    val back = sc.sequenceFile[String, Int]("out/seq")
    back.collect().sorted.foreach(println)

    data.map { case (n, k) => Panda(n, k > 2) }.saveAsObjectFile("out/obj")
    val pandas = sc.objectFile[Panda]("out/obj")
    println(pandas.filter(_.happy).collect().sortBy(_.name).mkString(", "))
    spark.stop()
  }
}
