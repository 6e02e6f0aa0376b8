// Each type as a key and as a value. The last file is long enough to hold sync markers.
def range(size: Int): Seq[Int] = 0 until size

val numbers = sc.parallelize(range(9), 2)
numbers.map(n => (n * 250000000 - 1000000000, "text é€😀 " + n)).saveAsSequenceFile("int-string")
numbers.map(n => ("k" * (n * 40), (n - 4) * 2000000000000000003L)).saveAsSequenceFile("string-long")
numbers.map(n => (n - 4L, n * 0.25 - 1.125)).saveAsSequenceFile("long-double")
numbers.map(n => (n + 0.1, n % 2 == 0)).saveAsSequenceFile("double-boolean")
numbers.filter(n => n > 5).map(n => (n > 6, -n)).saveAsSequenceFile("boolean-int")
numbers.map(n => ("é€😀", (n, n > 4))).saveAsTextFile("text")
sc.parallelize(range(4000), 2).map(n => (n, "ab" * (n % 130))).saveAsSequenceFile("long-file")
