// coalesce checks its argument at once.
const numbers = sc.parallelize([1, 2, 3]);
numbers.coalesce(0);
println("not reached");
