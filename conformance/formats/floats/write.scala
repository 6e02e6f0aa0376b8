// A Float takes four bytes, and a whole Double stays a Double.

val numbers = sc.parallelize(0 until 9, 2)
numbers.map(n => (n * 0.1f - 0.3f, n.toDouble)).saveAsSequenceFile("float-double")
numbers.map(n => (n.toDouble, n / 0.0f)).saveAsSequenceFile("double-float")
numbers.map(n => (n * 1e9, n.toFloat)).saveAsTextFile("text")
