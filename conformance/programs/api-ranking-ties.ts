// Which of equal elements top, takeOrdered, min and max keep, when results merge in partition order.
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const range = (size: number) => [...Array(size).keys()];

const byCount = (a: [string, number], b: [string, number]) => a[1] - b[1];
const counts = (size: number, slices: number) => sc.parallelize(range(size), slices).map((n) => ["w" + n, n * n % 23 % 7]);
[1, 2, 5, 10, 40, 300].forEach((size) => say(counts(200, 1).takeOrdered(size, byCount)));
[1, 2, 5, 10, 40, 300].forEach((size) => say(counts(200, 3).top(size, byCount)));
[3, 20].forEach((size) => say(counts(9, 12).top(size, byCount)));
const falling = sc.parallelize(range(3000), 2).map((n) => ["w" + n, (3000 - n) >> 5]);
[3, 20, 100].forEach((size) => say(falling.takeOrdered(size, byCount)));
const rising = sc.parallelize(range(4000), 1).map((n) => ["w" + n, -(n >> 6)]);
[64, 200].forEach((size) => say(rising.takeOrdered(size, byCount)));
say([counts(200, 3).min(byCount), counts(200, 3).max(byCount)]);
