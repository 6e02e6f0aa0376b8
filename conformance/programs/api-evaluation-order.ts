// When a task's functions run, and how often.
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const range = (size: number) => [...Array(size).keys()];

const noted = <T,>(what: string, value: T) => { println(what + " " + value); return value; };
const numbers = sc.parallelize(range(4), 1);
const left = numbers.map((n) => noted("left", n));
const right = numbers.map((n) => noted("right", n));
say(left.zip(right).take(2));
say(left.sample(false, 0.3, 5).map((n) => noted("kept", n)).take(1));
say(left.sample(true, 0.9, 5).map((n) => noted("kept", n)).take(2));
say(left.randomSplit([1, 1], 5)[0].take(1));
say(left.zipWithUniqueId().take(1));
say(left.cartesian(right).take(5));
say(left.sample(false, 0, 1).collect());
say(left.isEmpty());
const pairs = sc.parallelize(range(6), 2).keyBy((n) => n % 2);
say(pairs.aggregateByKey(10, (a, b) => noted("add", a + b), (a, b) => noted("merge", a + b), 1).collect());
say(pairs.reduceByKeyLocally((a, b) => a + b));
say(numbers.groupBy((n) => noted("key", n % 2)).count());
say(sc.parallelize(range(2), 2).sortBy((n) => noted("sort key", n)).collect());
