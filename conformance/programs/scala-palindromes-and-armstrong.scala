def isPalindrome(s: String): Boolean = {
  val clean = s.filter(_.isLetterOrDigit).toLowerCase
  clean == clean.reverse
}
def isArmstrong(n: Int) = {
  val digits = n.toString.map(_.asDigit)
  digits.map(d => math.pow(d, digits.size).toInt).sum == n
}

val phrases = sc.parallelize(List("Level", "spark", "Never odd or even", "Was it a cat?", "12321"))
phrases.map(p => (p, isPalindrome(p))).collect().foreach(println)
println(sc.parallelize(100 until 10000, 4).filter(isArmstrong).collect().toVector)
println(phrases.map(_.split(" ").reverse.mkString(" ")).collect()(2))
println(sc.parallelize(Seq(153, 9474)).map(_.toString.map(_.asDigit)).collect().toList)
