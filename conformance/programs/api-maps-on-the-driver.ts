// The order of the maps that actions give: each is another kind of Scala or Java map.
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const mix = (a: number, b: number) => (a * 31 + b) % 9973;
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(900), 3);
[1, 4, 5, 12, 13, 40, 300].forEach((keys) => say(numbers.keyBy((n) => "k" + n * 7 % keys).countByKey()));
[3, 5, 200].forEach((keys) => say(numbers.map((n) => n * 11 % keys - 2).countByValue()));
[3, 11, 12, 23, 24, 200].forEach((rows) => say(sc.parallelize(range(rows), 2).keyBy((n) => "k" + n % 150).collectAsMap()));
[3, 12, 13, 49, 200, 700].forEach((keys) => say(numbers.keyBy((n) => "k" + n % keys).reduceByKeyLocally((a, b) => mix(a, b))));
const tuples = numbers.keyBy((n) => [n % 9 - 4, "t" + n % 7]);
say([tuples.countByKey(), tuples.keys().countByValue()]);
say(tuples.collectAsMap());
say(tuples.reduceByKeyLocally((a, b) => a + b));
const longs = numbers.keyBy((n) => BigInt(n % 30 - 15) * 300000007n);
say(longs.countByKey());
say(longs.collectAsMap());
say(longs.reduceByKeyLocally((a, b) => a + b));
const nulls = numbers.keyBy((n) => (n % 9 === 4 ? null : "k" + n % 9));
say(nulls.countByKey());
say(nulls.collectAsMap());
say(nulls.reduceByKeyLocally((a, b) => a + b));
println(numbers.map((n) => n).id());
