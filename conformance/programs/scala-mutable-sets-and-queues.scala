import scala.collection.mutable

val visits = sc.parallelize(Seq("home", "cart", "help", "home", "pay", "search", "cart", "account")).collect()

val unique = mutable.Set[String]()
val inOrder = mutable.LinkedHashSet[String]()
val tally = mutable.LinkedHashMap[String, Int]()
for (page <- visits) {
  if (!unique.add(page)) println(s"seen $page before")
  inOrder += page
  tally(page) = tally.getOrElse(page, 0) + 1
}
println(unique)
println(inOrder)
println(tally)

val queue = mutable.Queue(visits.head)
queue.enqueue("exit")
println(queue.dequeue() + " then " + queue)
val stack = mutable.Stack[Int]()
stack.push(1)
stack.push(2)
println(stack.pop() + " above " + stack)
