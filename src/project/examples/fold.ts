const nums = sc.parallelize([1, 2, 3, 4, 5], 3);

// Not 20: every partition starts from 5,
// and so does the driver. Try 6 partitions:
// an empty one counts too.
println(nums.fold(5, (a, b) => a + b));

// Not 13: the driver squares the parts again.
const two = sc.parallelize([2, 3], 2);
println(two.fold(0, (a, b) => a + b * b));

// aggregate has a second function for them.
println(two.aggregate(0,
  (sum, n) => sum + n * n,
  (a, b) => a + b));
