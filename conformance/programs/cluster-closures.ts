
class Scaler { constructor(readonly factor: number) {} scale(n: number) { return n * this.factor; } }
class Node extends Serializable { next!: Node; constructor(readonly label: string) { super(); } }
const numbers = sc.parallelize([1, 2, 3, 4], 2);
let counter = 0;
const kept: number[] = [];
numbers.foreach((n) => { counter += n; kept.push(n); println(`${counter} ${kept.length}`); });
println(`${counter} ${kept.length}`);
let offset = 1;
const shifted = numbers.map((n) => n + offset);
offset = 100;
println(shifted.collect().join());
const sums = shifted.map((n) => [0, n]).reduceByKey((a, b) => a + b).values();
println(sums.first()); offset = 1000; println(`${sums.first()} ${shifted.first()}`);
const scaler = new Scaler(3);
try { numbers.map((n) => scaler.scale(n)); } catch (e) { println(e.message); }
const factor = scaler.factor;
println(numbers.map((n) => new Scaler(factor).scale(n)).collect().join());
function even(n: number): boolean { return n === 0 || odd(n - 1); } function odd(n: number): boolean { return n !== 0 && even(n - 1); }
println(`${numbers.filter(even).collect().join()} ${numbers.reduce(Math.max)}`);
const first = new Node("a"), second = new Node("b"); first.next = second; second.next = first;
println(numbers.map(() => `${first.next.next === first}/${first.next === second}`).first());
try { numbers.map((n) => sc.parallelize([n]).count()); } catch (e) { println(e.message); }
try { numbers.map((n) => shifted.count() + n).collect(); } catch (e) { println(e.message.slice(0, 30)); }
