scala> val words = sc.textFile("hdfs:///README.md")
words: org.apache.spark.rdd.RDD[String] = MapPartitionsRDD[1] at textFile at <console>:24

scala> case class Count(word: String, n: Int)
defined class Count

scala> words.flatMap(_.split(" ")).map { word =>
     |   (word, 1)
     | }
res0: org.apache.spark.rdd.RDD[(String, Int)] = MapPartitionsRDD[3] at map at <console>:26

scala> .reduceByKey(new HashPartitioner(3), _ + _)

scala> val words = res1.map { case (word, n) => Count(word, n) }

scala> words.collect().sortBy(_.word).foreach(println)
