val seen = sc.longAccumulator
val doubled = sc.parallelize(1 to 4, 2)
  .map { n =>
    seen.add(1)
    n * 2
  }

// Each action computes the map anew.
// Try doubled.cache() first.
doubled.count()
doubled.collect()
println(s"seen: ${seen.value}")
