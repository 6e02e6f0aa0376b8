// Each task changes its own copy of a variable, taken when the job runs.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const layout = <T,>(rdd: RDD<T>) => println(rdd.glom().collect().map((part) => part.map(show).join(",")).join("|"));
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(6), 2);
let counter = 0;
numbers.foreach((n) => { counter += n });
println(counter);
layout(numbers.map((n) => { counter += 1; return counter; }));
let factor = 2;
const scaled = numbers.map((n) => n * factor);
factor = 10;
layout(scaled);
factor = 100;
layout(scaled);
