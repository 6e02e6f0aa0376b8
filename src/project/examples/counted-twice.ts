const seen = sc.longAccumulator();
const doubled = sc.parallelize([1, 2, 3, 4], 2)
  .map((n) => {
    seen.add(1);
    return n * 2;
  });

// Each action computes the map anew.
// Try doubled.cache() first.
doubled.count();
doubled.collect();
println(`seen: ${seen.value}`);
