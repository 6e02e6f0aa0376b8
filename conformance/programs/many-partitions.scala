// Above 200 partitions Spark changes its shuffle writer.
import org.apache.spark.HashPartitioner
import org.apache.spark.rdd.RDD
def show(value: Any): String = String.valueOf(value)
def layout[T](rdd: RDD[T]): Unit = println(rdd.glom().collect().map(part => part.map(show).mkString(",")).mkString("|"))
def range(size: Int): Seq[Int] = 0 until size

def summary[T](rdd: RDD[T]): Unit = layout(rdd.mapPartitionsWithIndex((index, part) => if (index % 50 == 0) Iterator(index + ":" + part.mkString(" ")) else Iterator.empty).coalesce(1))
val numbers = sc.parallelize(range(1500), 3)
summary(numbers.repartition(200))
summary(numbers.repartition(201))
summary(numbers.map(n => (n * 11 % 700, n)).partitionBy(new HashPartitioner(210)))
summary(numbers.map(n => ((n % 40, n % 9), n)).partitionBy(new HashPartitioner(205)))
summary(numbers.map(n => ("k" + n % 1100, n)).reduceByKey((a, b) => a + b, 203))
