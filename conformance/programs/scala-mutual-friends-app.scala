package social

import org.apache.spark.{SparkConf, SparkContext}

object MutualFriends {
  type Person = String

  def ordered(a: Person, b: Person): (Person, Person) = if (a < b) (a, b) else (b, a)

  def main(args: Array[String]): Unit = {
    val sc = new SparkContext(new SparkConf().setMaster("local").setAppName(getClass.getSimpleName))
    val book = sc.makeRDD(Array("A:B,C,D", "B:A,C,D,E", "C:A,B,D,E", "D:A,B,C,E", "E:B,C,D"))
    val mutual = book.flatMap(line => {
      val person = line.split(":")(0)
      val friends = line.split(":")(1).split(",").toSet
      friends.map(friend => (ordered(person, friend), friends))
    }).reduceByKey(_ & _)
    mutual.sortByKey().collect().foreach(println)
    sc.stop()
  }
}
