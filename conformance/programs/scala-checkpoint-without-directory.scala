val squares = sc.parallelize(1 to 5).map(n => n * n)
println(squares.collect().mkString(" "))

// has a directory been set?
sc.getCheckpointDir match {
  case Some(_) => println("yes")
  case None => println("no checkpoint directory")
}
println(squares.isCheckpointed)
squares.checkpoint()
println(squares.count())
