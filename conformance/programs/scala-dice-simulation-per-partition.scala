import scala.util.Random

val slices = 4
val throwsPerSlice = 500
val sums = sc.parallelize(0 until slices, slices).flatMap { seed =>
  val rng = new Random(seed + 17)
  Seq.fill(throwsPerSlice)(rng.nextInt(6) + 1 + rng.nextInt(6) + 1)
}
val total = sums.count
val dist = sums.map((_, 1L)).reduceByKey(_ + _).sortByKey().collect
dist foreach { case (s, c) =>
  val expected = (6 - (s - 7).abs) / 36d
  println(f"$s%2d  $c%4d  ${c.toDouble / total}%.3f  $expected%.3f")
}
