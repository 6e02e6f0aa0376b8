val studentRDD = sc.parallelize(Seq(
  ("Joe", "Maths", 83), ("Joe", "Physics", 74), ("Joe", "Biology", 91),
  ("Tina", "Maths", 69), ("Tina", "Physics", 97), ("Tina", "Biology", 62),
  ("Uri", "Maths", 78), ("Uri", "Physics", 73), ("Vera", "Biology", 87)), 3)

// Sequence operation: best subject within one partition
def seqOp = (accumulator: (String, Int), element: (String, Int)) =>
  if (accumulator._2 > element._2) accumulator else element

// Combiner operation: best of the partition-wise results
def combOp = (accumulator1: (String, Int), accumulator2: (String, Int)) =>
  if (accumulator1._2 > accumulator2._2) accumulator1 else accumulator2

val zeroVal = ("", 0)
val aggrRDD = studentRDD.map(t => (t._1, (t._2, t._3))).aggregateByKey(zeroVal)(seqOp, combOp)
aggrRDD.collect foreach println
