// Statistics to the last digit, which depends on how partitions of unlike sizes are merged.
const exact = (value: number) => String(value);
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(1000), 3).map((n) => n * 7919 % 1013 - 300);
println(exact(numbers.sum()));
println(exact(numbers.mean()));
println(exact(numbers.variance()) + " " + exact(numbers.popVariance()) + " " + exact(numbers.sampleVariance()));
println(exact(numbers.stdev()) + " " + exact(numbers.popStdev()) + " " + exact(numbers.sampleStdev()));
const stats = numbers.stats();
println(stats.toString());
println(stats.count() + " " + exact(stats.mean()) + " " + exact(stats.sum()) + " " + exact(stats.min()) + " " + exact(stats.max()));
println(exact(stats.variance()) + " " + exact(stats.stdev()) + " " + exact(stats.sampleVariance()) + " " + exact(stats.sampleStdev()));
const few = sc.parallelize([7, 11, 1000], 1);
println(exact(few.union(numbers).mean()) + " " + exact(few.union(numbers).variance()));
println(exact(numbers.union(few).mean()) + " " + exact(numbers.union(few).variance()));
const one = sc.parallelize([5], 3);
println(one.stats().toString() + " " + exact(one.sampleVariance()));
println(numbers.map((n) => n).id());
