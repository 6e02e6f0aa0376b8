// Whole partitions are glued together:
// fewer of them, and no shuffle.
const left = sc.parallelize([1, 2, 3, 4], 2);
const right = sc.parallelize([5, 6, 7, 8], 2);

const both = left.union(right);
const glued = both.coalesce(2);

println(glued.glom().collect());
