// first scans every partition before it gives up.
const nothing = sc.parallelize([1, 2, 3], 7).filter((n) => n > 3);
println(nothing.first());
