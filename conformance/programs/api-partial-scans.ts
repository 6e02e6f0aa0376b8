// Actions that compute only the partitions that they need.

const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(60), 12);
say([numbers.isEmpty(), numbers.filter((n) => n > 57).isEmpty(), numbers.filter((n) => n < 0).isEmpty()]);
say(numbers.filter((n) => n > 20).first());
say(numbers.take(17));
say(numbers.take(-1));
const pairs = sc.parallelize(range(60), 3).keyBy((n) => n % 7 - 3);
say(pairs.lookup(-2));
say(pairs.lookup(99));
const placed = pairs.partitionBy(new HashPartitioner(4));
say(placed.lookup(-2));
say(placed.lookup(99));
say(pairs.sortByKey(false).lookup(3));
const lazily = sc.parallelize(range(4), 6).map((n) => { println("computing " + n); return n; }).toLocalIterator();
println("nothing yet");
println(lazily.next().value);
println(lazily.next().value);
say([...placed.toLocalIterator()]);
println(numbers.map((n) => n).id());
