import scala.util.Random

val random = new Random(2024)
val rolls = Seq.fill(60)(random.nextInt(6) + 1)
sc.parallelize(rolls).map((_, 1)).reduceByKey(_ + _).sortByKey().collect().foreach {
  case (face, n) => println(s"$face ${"*" * n}")
}
println(random.nextLong())
println(random.nextBoolean())
println(random.nextFloat())
println(random.nextInt())
println(random.shuffle(List("a", "b", "c", "d", "e")))
println(random.alphanumeric.take(8).mkString)
println(random.between(10, 20))
Random.setSeed(1)
println(Random.nextInt(100))
println(new java.util.Random(5L).nextDouble())
