val addOne: Int => Int = _ + 1
val square = (n: Int) => n * n
val isEven: Int => Boolean = n => n % 2 == 0
val add = (a: Int, b: Int) => a + b
def twice(f: Int => Int): Int => Int = f andThen f
def above(limit: Int) = (n: Int) => n > limit

val numbers = sc.parallelize(1 to 6)
println(numbers.map(addOne andThen square).collect().toList)
println(numbers.map(addOne compose square).collect().toList)
println(numbers.map(twice(square)).filter(isEven).filter(above(20)).reduce(add))
println(numbers.map(n => (n, n)).map(add.tupled).collect().toList)

val names: PartialFunction[Int, String] = { case 1 => "one"; case 2 => "two" }
println(numbers.filter(names.isDefinedAt).map(names).collect().toList)
println(List(addOne, square).foldLeft(numbers)((rdd, f) => rdd.map(f)).first())
