val numbers = sc parallelize (1 to 12)
val evens = numbers filter (_ % 2 == 0) map (_ * 3)

println(evens.collect mkString ", ")
println(evens reduce (_ max _))
println(evens.count)
(evens take 2) foreach println
val both = evens union numbers
println(both.distinct.count)
println(List(1, 2, 3) contains 2)
println(1.+(2) min 10)
println("spark rdd" split " " map (_.length) mkString "+")
