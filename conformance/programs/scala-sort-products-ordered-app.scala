import org.apache.spark.{SparkConf, SparkContext}

class Goods(val name: String, val price: Double, val stock: Int) extends Ordered[Goods] with Serializable {
  override def compare(that: Goods): Int = {
    if (this.price == that.price) that.stock - this.stock
    else if (this.price > that.price) -1
    else 1
  }
  override def toString = s"Goods($name, $price, $stock)"
}

object CustomSort extends App {
  val sc = new SparkContext(new SparkConf().setMaster("local[2]").setAppName("CustomSort"))
  val lines = sc.parallelize(List("kettle 29.9 10", "mug 4.5 300", "toaster 29.9 42", "blender 80 7", "spoon 0.99 1000"))
  val goods = lines.map(x => {
    val splits = x.split(" ")
    new Goods(splits(0), splits(1).toDouble, splits(2).toInt)
  })
  goods.sortBy(x => x).collect().foreach(println)
  println("-" * 30)
  goods.sortBy(g => (g.stock % 10, g.name), ascending = true, numPartitions = 1).foreach(println)
  sc.stop()
}
