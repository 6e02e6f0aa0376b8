// Buckets are open on the right, except the last.
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const exact = (value: number) => String(value);
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(300), 3).map((n) => n * n % 101 - 20);
[1, 3, 7, 10].forEach((count) => { const result = numbers.histogram(count); println(show(result[0].map((edge) => exact(edge))) + " " + show(result[1])); });
const same = sc.parallelize([4, 4, 4]).histogram(3);
println(show(same[0].map((edge) => exact(edge))) + " " + show(same[1]));
say(numbers.histogram([-20, 0, 5, 80]));
say(numbers.histogram([0, 10, 20, 30], true));
say(numbers.histogram([0, 1, 2, 30], true));
say(numbers.histogram([-Infinity, 0.5, Infinity]));
attempt(() => numbers.histogram([1]));
attempt(() => numbers.histogram(0));
println(numbers.map((n) => n).id());
