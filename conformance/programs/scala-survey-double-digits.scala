// Java 17 does not always print the fewest digits. A checksum stands for thousands of texts.
def digest(texts: Seq[String]): Unit = println(texts.size + " " + texts.take(3) + " " + texts.mkString(" ").hashCode)
val random = new scala.util.Random(1)
val twos = Seq.iterate(1.0, 1024)(_ * 2)
val spread = Seq.fill(3000)(random.nextDouble() * twos(random.nextInt(120)) / twos(50))
val tens = for (power <- -320 to 308; digits <- Seq("1", "2", "9", "4.35")) yield s"${digits}e$power".toDouble
for (values <- Seq(twos, twos.map(1 / _), spread, tens)) {
  digest(values.map(_.toString))
  digest(values.map(_.toFloat.toString))
  digest(values.map("%.18e".format(_)))
}
val xs = Seq.fill(500)(random.nextDouble() * 10)
digest(xs.map(x => math.cbrt(x) + " " + math.hypot(x, 3.3)))
