// A missing file is noticed only when its partitions are needed.
const lengths = sc.textFile("data/missing.txt").map((line) => line.length);
println("defined");
println(lengths.count());
