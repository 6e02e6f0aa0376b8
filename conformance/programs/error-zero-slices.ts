// parallelize checks its number of slices only when the partitions are needed.
const numbers = sc.parallelize([1, 2, 3], 0).map((n) => n + 1);
println("defined");
println(numbers.count());
