const words = sc
  .parallelize(["a b", "b c", "c a"], 3)
  .flatMap((line) => line.split(" "))
  .cache();

// The first job fills the cache.
println(words.count());

// The second starts from it.
const loud = words
  .map((w) => w.toUpperCase());
println(loud.collect().join(" "));
