// treeReduce and treeAggregate add a shuffle for each level that pays for itself.
const show = (value: unknown): string => (Array.isArray(value) || value instanceof Map ? `(${[...value].map(show)})` : String(value));
const checksum = (value: unknown) => show(value).split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const say = (value: unknown) => println(show(value).slice(0, 70) + " #" + checksum(value));
const attempt = (body: () => unknown) => { try { body(); println("no error"); } catch (error) { println((error as Error).name + ": " + (error as Error).message.split("\n")[0].replace(/Task \d.*?executor \w+\): (\w+\.)*/, "")); } };
const range = (size: number) => [...Array(size).keys()];

const add = (a: string, b: string) => "(" + a + " " + b + ")";
const letters = (slices: number) => sc.parallelize(range(20), slices).map((n) => "" + n);
[1, 4, 5, 6, 9, 30].forEach((slices) => say(letters(slices).treeReduce(add)));
[1, 3, 5].forEach((depth) => say(letters(27).treeReduce(add, depth)));
[1, 4, 7, 16].forEach((slices) => say(letters(slices).treeAggregate("z", add, add)));
[1, 3, 4].forEach((depth) => say(letters(17).treeAggregate("z", add, add, depth)));
[1, 3, 17].forEach((slices) => say(letters(slices).treeAggregate("z", add, add, 2, true)));
attempt(() => letters(2).treeReduce(add, 0));
attempt(() => letters(2).treeAggregate("z", add, add, 0));
println(letters(1).id());
