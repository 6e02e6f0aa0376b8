const PAGE_RANK = `const links = sc
  .parallelize([["a", "b"], ["a", "c"], ["b", "c"],
    ["c", "a"], ["d", "c"]], 2)
  .groupByKey()
  .cache();
let ranks = links.mapValues(() => 1);
for (let round = 0; round < 10; round++) {
  const shares = links.join(ranks).values()
    .flatMap(([to, rank]) =>
      to.map((page) => [page, rank / to.length]));
  ranks = shares
    .reduceByKey((a, b) => a + b, 2)
    .mapValues((sum) => 0.15 + 0.85 * sum);
}
println(ranks.collect());`;

/** Programs whose pictures are hard to keep readable. */
export const SHAPES = {
  branches: `const a = sc.parallelize([1, 2, 3], 2);
const b = sc.parallelize([3, 4], 1);
const c = sc.parallelize([4, 5, 6], 2);
const all = a.map((n) => n * 2)
  .union(b)
  .union(c.filter((n) => n > 4));
println(all.distinct(2).collect());`,

  "self-join": `const follows = sc.parallelize(
  [["ann", "bo"], ["bo", "cy"], ["cy", "ann"], ["bo", "di"]], 2);
const twoHops = follows
  .map(([from, to]) => [to, from])
  .join(follows);
println(twoHops.collect());`,

  diamond: `const sales = sc.parallelize(
  [["tea", 3], ["jam", 5], ["tea", 4], ["egg", 1]], 2)
  .reduceByKey((a, b) => a + b);
const large = sales.filter(([, n]) => n > 2);
const taxed = sales.mapValues((n) => n * 2);
println(large.join(taxed).collect());`,

  pagerank: PAGE_RANK,

  "200-partitions": `const sums = sc.range(0, 2000, 1, 200)
  .map((n) => [(n * n) % 150, 1])
  .reduceByKey((a, b) => a + b, 200);
println(sums.count());`,

  million: `const sums = sc.range(0, 1_000_000, 1, 4)
  .map((n) => [n % 3, n])
  .reduceByKey((a, b) => a + b, 2);
println(sums.collect());`,

  "long-strings": `const lines = sc.parallelize([
  "It was the best of times, it was the worst of times, ".repeat(9),
  "0123456789".repeat(30),
  "a line\\nwith a break\\tand a tab",
  "",
], 2);
const WORDS_BY_MAXIMUM_WIDTH_COMMON_WINDOW = lines
  .keyBy((line) => line.slice(0, 40))
  .groupByKey();
println(WORDS_BY_MAXIMUM_WIDTH_COMMON_WINDOW.count());`,

  nested: `const orders = sc.parallelize([
  { id: 1, user: { name: "Ann", tags: ["new"] }, items: [[1, 2], [3]] },
  { id: 2, user: { name: "Bo", tags: [] }, items: [[4]] },
  { id: 3, user: { name: "Ann", tags: ["vip"] }, items: [] },
], 2);
const byUser = orders
  .map((o) => [[o.user.name, o.id % 2], o.items])
  .groupByKey();
println(byUser.collect());`,

  "cjk-emoji": `const lines = sc.parallelize([
  "春眠 不觉晓 处处闻啼鸟夜来风雨声花落知多少",
  "さくら 春眠 🌸",
  "안녕하세요 🌸 👩‍👩‍👧‍👦",
  "🇯🇵🇰🇷🇨🇳 さくら سلام",
], 2);
const counts = lines
  .flatMap((line) => line.split(" "))
  .map((word) => [word, 1])
  .reduceByKey((a, b) => a + b);
println(counts.collect());`,

  "empty-partitions": `const few = sc.parallelize([1, 2, 3], 2)
  .repartition(6)
  .filter((n) => n > 1)
  .coalesce(2);
println(few.glom().collect());`,

  cartesian: `const sizes = sc.parallelize(["S", "M", "L"], 2);
const colours = sc.parallelize(["red", "blue"], 2);
println(sizes.cartesian(colours).collect());`,
};
