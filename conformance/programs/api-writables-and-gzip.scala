import org.apache.hadoop.io.{DoubleWritable, IntWritable, Text}
import org.apache.hadoop.io.compress.GzipCodec
val pets = sc.parallelize(List(("panda", 3), ("kay", 6), ("snail", 2)), 1)
pets.saveAsSequenceFile("out/pets")
val boxed = sc.sequenceFile("out/pets", classOf[Text], classOf[IntWritable])
println(boxed.map { case (name, age) => (name.toString, age.get() + 1) }.collect().mkString(" "))
println(boxed.toDebugString)
try boxed.collect() catch { case e: Exception => println(e.getMessage.contains("not serializable result: org.apache.hadoop.io.Text")) }
println(boxed.cache().map(_.toString).collect().mkString(" "))
pets.mapValues(_ / 2.0).saveAsSequenceFile("out/halves")
println(sc.sequenceFile("out/halves", classOf[Text], classOf[DoubleWritable], 1).map(_._2.get * 2).collect().mkString(" "))
sc.parallelize(1 to 5, 2).saveAsTextFile("out/zipped", classOf[GzipCodec])
println(sc.textFile("out/zipped/part-*.gz", 4).glom().collect().map(_.mkString(",")).mkString(" | "))
