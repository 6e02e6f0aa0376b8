// One failed task ends the job; what ran before it has printed.
def range(size: Int): Seq[Int] = 0 until size

def check(n: Int): Int = { println("checking " + n); if (n == 4) throw new Error("cannot handle " + n); n }
val sums = sc.parallelize(range(9), 2).map(n => (n, n)).reduceByKey((a, b) => a + b, 3)
println(sums.keys.map(n => check(n)).distinct().count())
