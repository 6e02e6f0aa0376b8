// A zero value is serialized when the operation is called, so that each use can have a copy.

class Tally { var total = 0 }
val numbers = sc.parallelize(1 to 6, 2)
val pairs = numbers.keyBy(_ % 2)
def kind(body: => Any): Unit = try { body; println("no error") } catch { case error: Exception => println(error.getClass.getSimpleName) }
kind(pairs.aggregateByKey(new Tally)((tally, n) => tally, (a, b) => a))
kind(pairs.mapValues(n => new Tally).foldByKey(new Tally)((a, b) => a))
kind(numbers.aggregate(new Tally)((tally, n) => tally, (a, b) => a))
kind(numbers.treeAggregate(new Tally)((tally, n) => tally, (a, b) => a))
kind(numbers.map(n => new Tally).fold(new Tally)((a, b) => a))
kind(pairs.mapValues(n => new Tally).groupByKey().count())
kind(numbers.map(n => new Tally).saveAsObjectFile("out/tallies"))
println(numbers.map(n => n).id)
