val matrix = sc.parallelize(Seq(0 -> Seq(1, 2, 3), 1 -> Seq(4, 5, 6), 2 -> Seq(7, 8, 9), 3 -> Seq(10, 11, 12)))

val byColumn = matrix.flatMap {
  case (rowIndex, row) => row.zipWithIndex.map {
    case (number, columnIndex) => columnIndex -> (rowIndex, number)
  }
}
val transposed = byColumn.groupByKey.sortByKey().values.map {
  indexedRow => indexedRow.toSeq.sortBy(_._1).map(_._2)
}
transposed.collect().foreach(println)
println(matrix.values.collect().toList.transpose)
println(matrix.values.reduce((a, b) => a.lazyZip(b).map(_ + _)))
