// takeSample counts, oversamples, then shuffles on the driver.
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(1000), 3);
[0, 1, 5, 6, 15, 16, 400, 999, 1000, 1200].forEach((size) => say(numbers.takeSample(false, size, 42)));
[0, 1, 5, 6, 15, 16, 400, 1200].forEach((size) => say(numbers.takeSample(true, size, -42)));
const few = sc.parallelize(["a", "b", "c"], 5);
say(few.takeSample(false, 2, 1));
say(few.takeSample(true, 10, 1));
say(few.takeSample(true, 200, 1));
say(few.filter((word) => word === "z").takeSample(true, 2, 1));
println(few.takeSample(false, 2).length);
attempt(() => few.takeSample(false, -1, 1));
println(few.map((word) => word).id());
