val json = sc.parallelize(Seq(
  """{"name":"Mika","age":29,"lang":"scala"}""",
  """{"name":"Noor","lang":"python"}""",
  """{"name":"Otto","age":41,"lang":"scala"}"""))

val pair = "\"(\\w+)\":\"?([^\",}]+)".r
val docs = json.map(s => pair.findAllMatchIn(s).map(m => m.group(1) -> m.group(2)).toMap)
docs.collect().foreach(println)

docs.map(d => (d("name"), d.get("age").map(_.toInt))).collect().foreach { case (name, age) =>
  println(s"""|name: $name
              |  age: ${age.getOrElse("unknown")}""".stripMargin)
}
println(docs.filter(_.get("lang").contains("scala")).count)
