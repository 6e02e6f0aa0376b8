// top, takeOrdered, min and max, by the natural order and by a given one.
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(500), 3).map((n) => n * 7919 % 503 - 200);
const words = numbers.map((n) => "w" + n);
const byLastDigits = (a: number, b: number) => (a + 200) % 100 * 1000 + a - ((b + 200) % 100 * 1000 + b);
[0, 1, 7, 600].forEach((size) => say([numbers.top(size), numbers.takeOrdered(size)]));
say([words.top(3), words.takeOrdered(3)]);
say([numbers.top(4, byLastDigits), numbers.takeOrdered(4, byLastDigits)]);
say([numbers.min(), numbers.max(), numbers.min(byLastDigits), numbers.max(byLastDigits)]);
say([words.min(), words.max()]);
const pairs = numbers.keyBy((n) => n % 3 === 0);
say([pairs.top(2), pairs.min(), pairs.max()]);
say(sc.parallelize(range(2), 5).top(3));
attempt(() => numbers.top(-1));
attempt(() => numbers.takeOrdered(-1));
println(numbers.map((n) => n).id());
