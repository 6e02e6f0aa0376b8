package pitfalls

import org.apache.spark.sql.SparkSession

class Tokenizer { def tokens(s: String): List[String] = s.split("[ ,]+").toList }

class Analyzer(minLength: Int) extends Serializable {
  @transient lazy val tokenizer: Tokenizer = {
    println("building a tokenizer")
    new Tokenizer
  }
  @transient val note: String = "driver only"
  def longWords(line: String): List[String] = tokenizer.tokens(line).filter(_.length >= minLength)
}

object TransientDemo {
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().master("local[2]").appName("transient").getOrCreate()
    val analyzer = new Analyzer(5)
    val lines = spark.sparkContext.parallelize(Seq("green eggs, ham", "little house", "a quiet river", "go on"), 2)
    println(lines.flatMap(analyzer.longWords).collect().toList)
    println(analyzer.note + " / " + lines.map(_ => String.valueOf(analyzer.note)).first())
    spark.stop()
  }
}
