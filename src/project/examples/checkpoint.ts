sc.setCheckpointDir("checkpoints");

const nums = sc.parallelize([1, 2, 3, 4], 2);
const squares = nums.map((n) => n * n);
squares.checkpoint();

// A second job saves the checkpoint.
println(squares.count());

// This one no longer knows of nums.
const next = squares.map((n) => n + 1);
println(next.collect().join(" "));
