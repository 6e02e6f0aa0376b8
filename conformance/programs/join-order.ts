// Within a key the left values are the outer loop; keys come in hash map order.
import type { RDD } from "shuffleboard";
const show = (value: unknown): string => (Array.isArray(value) ? `(${value.map(show)})` : String(value));
const checksum = (text: string) => text.split("").reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1000003, 7);
const digest = <T,>(rdd: RDD<T>) => rdd.glom().collect().map((part) => part.map(show)).forEach((part) => println(`${part.length} #${checksum(part.join(" "))} ${part.slice(0, 3).join(" ")}`));
const range = (size: number) => [...Array(size).keys()];

const left = sc.parallelize([["b", 1], ["a", 2], ["b", 3], ["c", 4], ["e", 5]], 2);
const right = sc.parallelize([["b", "x"], ["d", "y"], ["b", "z"], ["a", "w"], ["e", "v"]], 3);
left.join(right).collect().forEach((row) => println(row));
const orders = sc.parallelize(range(2500), 4).map((n) => ["c" + n * 13 % 900, n]);
const customers = sc.parallelize(range(1200), 3).map((n) => ["c" + (n + 300), n % 9]);
digest(orders.join(customers));
digest(customers.join(orders, 2));
