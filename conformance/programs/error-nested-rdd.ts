// An RDD can be shipped to a task, but not used there.
const inner = sc.parallelize([1, 2, 3]);
const nested = sc.parallelize([10], 1).map((n) => inner.count() + n);
println("defined");
println(nested.first());
