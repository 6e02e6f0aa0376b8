// "Aa" and "BB" have one hash code, and so have all strings of equally many of them.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def checksum(text: String): Int = text.foldLeft(7)((sum, char) => (sum * 31 + char) % 1000003)
def digest[T](rdd: RDD[T]): Unit = rdd.glom().collect().map(part => part.map(show)).foreach(part => println(s"${part.length} #${checksum(part.mkString(" "))} ${part.take(3).mkString(" ")}"))
def range(size: Int): Seq[Int] = 0 until size

def collider(n: Int, blocks: Int): String = range(blocks).map(bit => if ((n >> bit) % 2 == 0) "Aa" else "BB").mkString
sc.parallelize(List("BB", "Aa", "C#", "x", "Aa", "C#", "BB", "BB"), 2).map(key => (key, 1)).reduceByKey(_ + _).collect().foreach(println)
val pairs = sc.parallelize(range(900), 3).map(n => (collider(n * 29 % 251, 5 + n % 4), n))
digest(pairs.reduceByKey((a, b) => a + b))
digest(pairs.reduceByKey((a, b) => a + b, 1))
digest(pairs.groupByKey(2).mapValues(group => group.mkString("+")))
digest(pairs.partitionBy(new HashPartitioner(2)).reduceByKey((a, b) => a + b))
digest(pairs.keys.distinct(2))
