import org.apache.spark.HashPartitioner

case class UserInfo(topics: Set[String])
case class LinkInfo(topic: String)

val userData = sc.parallelize(Seq(
  101 -> UserInfo(Set("golf", "jazz")), 102 -> UserInfo(Set("cars")), 103 -> UserInfo(Set()))).partitionBy(new HashPartitioner(4))
val events = sc.parallelize(Seq(101 -> LinkInfo("jazz"), 101 -> LinkInfo("cars"), 103 -> LinkInfo("golf"), 109 -> LinkInfo("golf")))

val joined = events.leftOuterJoin(userData)
println(joined.partitioner == userData.partitioner)
println(joined.toDebugString)
val offTopic = joined.filter {
  case (userId, (link, info)) => !info.exists(_.topics.contains(link.topic))
}
println("Number of visits to non-subscribed topics: " + offTopic.count())
offTopic.foreach(println)
