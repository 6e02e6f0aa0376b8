// The driver can catch a failed job and go on, and finished map output is still there.
def range(size: Int): Seq[Int] = 0 until size

def check(n: Int): Int = { if (n == 3) throw new Error("cannot handle " + n); n }
val keys = sc.parallelize(range(8), 2).map(n => (n, n)).groupByKey().keys
try keys.map(n => check(n)).count() catch { case error: Exception => println(error.getMessage.contains("cannot handle 3")) }
println(keys.count())
