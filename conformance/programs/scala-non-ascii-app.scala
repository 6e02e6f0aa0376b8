package 示例

import org.apache.spark.{SparkConf, SparkContext}

// 统计每个城市的销量
object 销量统计 {
  case class 订单(城市: String, 数量: Int)

  def main(args: Array[String]): Unit = {
    val 配置 = new SparkConf().setMaster("local[*]").setAppName("销量")
    val sc = new SparkContext(配置)
    val 订单们 = sc.makeRDD(List(订单("北京", 3), 订单("上海", 5), 订单("北京", 4), 订单("深圳", 1)))
    println(订单们.first())
    /* 按城市聚合 */
    订单们.map(单 => (单.城市, 单.数量)).reduceByKey(_ + _).collect().foreach {
      结果 => println(s"${结果._1}：共${结果._2}件")
    }
    sc.stop()
  }
}
