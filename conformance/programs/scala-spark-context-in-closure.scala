val folders = sc.parallelize(Seq("data/fables/crow.txt", "data/fables/fox.txt"))

// Works: loop on the driver
folders.collect().foreach { path =>
  println(path + " has " + sc.textFile(path).count() + " lines")
}

// Fails: the SparkContext lives on the driver only
val sizes = folders.map(path => sc.textFile(path).count())
sizes.collect().foreach(println)
