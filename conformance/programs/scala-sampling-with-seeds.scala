val population = sc.parallelize(1 to 100, 4)

val without = population.sample(false, 0.1, 42)
println("without replacement: " + without.collect().mkString(","))
val withRepl = population.sample(withReplacement = true, fraction = 0.2, seed = 7L)
println("with replacement: " + withRepl.collect().mkString(","))

println("takeSample: " + population.takeSample(false, 5, 1).mkString(","))

val Array(train, test) = population.randomSplit(Array(0.8, 0.2), seed = 11L)
println(s"train ${train.count}, test ${test.count}, overlap ${train.intersection(test).count}")
