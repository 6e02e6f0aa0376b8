val people = sc.textFile("data/members.csv").filter(_.matches("^\\d.*")).map(_.split(',')).map {
  case Array(_, name, age, city, _*) => (name, age.toInt, city)
}

def band(age: Int) = age match {
  case a if a < 20 => "teen"
  case a if 20 until 35 contains a => "young"
  case a if a <= 50 => "middle"
  case _ => "senior"
}

val bands = people.map(p => (band(p._2), List(p._1))).reduceByKey(_ ::: _)
bands.foreach(b => println(b._1.toUpperCase + ": " + b._2))
val (name, age, city) = people.sortBy(-_._2).first
println(s"Oldest is $name ($age) from $city")
