// Reads what write.scala saved.

sc.sequenceFile[Float, Double]("float-double").foreach(println)
sc.sequenceFile[Double, Float]("double-float").foreach(println)
sc.textFile("text").foreach(println)
