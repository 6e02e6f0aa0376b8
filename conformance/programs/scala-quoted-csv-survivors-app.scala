package analysis

import org.apache.spark.sql.SparkSession

object Survivors {
  final case class Passenger(id: Int, survived: Boolean, pclass: Byte, name: String, sex: String, age: Option[Double], fare: Double)

  val CommaOutsideQuotes = ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"

  def parse(line: String): Passenger = {
    val c = line.split(CommaOutsideQuotes, -1)
    Passenger(c(0).toInt, c(1) == "1", c(2).toByte, c(3).replaceAll("\"", ""), c(4), c(5).toDoubleOption, c(6).toDouble)
  }

  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().appName("Survivors").master("local[2]").getOrCreate()
    import spark.implicits._
    val people = spark.sparkContext.textFile("data/voyage-passengers.csv").map(parse)
    people.filter(_.age.isEmpty).collect().foreach(println)
    people.map(p => ((p.sex, p.survived), 1)).reduceByKey(_ + _).sortByKey().collect().foreach(println)
    val ages = people.flatMap(_.age)
    println(s"mean age ${ages.reduce(_ + _) / ages.count()}")
    spark.close()
  }
}
