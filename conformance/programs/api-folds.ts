// The zero value is applied once in each partition, and once more on the driver.
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const range = (size: number) => [...Array(size).keys()];

const letters = sc.parallelize(["a", "b", "c", "d", "e"], 3);
println(letters.reduce((a, b) => "(" + a + b + ")"));
println(letters.fold("0", (a, b) => "(" + a + b + ")"));
println(letters.aggregate("0", (text, letter) => text + letter, (a, b) => "(" + a + "|" + b + ")"));
[1, 2, 8].forEach((slices) => println(sc.parallelize(range(4), slices).fold(100, (a, b) => a + b)));
say(sc.parallelize(range(100), 4).aggregate([0, 0], (sum, n) => [sum[0] + n, sum[1] + 1], (a, b) => [a[0] + b[0], a[1] + b[1]]));
// Each task gets a copy of a zero that can be changed.
say(letters.aggregate(["0"] as string[], (all, letter) => (all.push(letter), all), (a, b) => (a.push(...b), a)));
letters.foreach((letter) => println(letter));
letters.foreachPartition((part) => println([...part].join("+")));
println(letters.count());
say(letters.collect());
