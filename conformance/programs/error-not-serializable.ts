// A closure is checked when it is given to the transformation, before any job.
class Shipped extends Serializable { constructor(private limit: number) { super(); } passes(n: number) { return n > this.limit; } }
class Stuck { constructor(private limit: number) {} passes(n: number) { return n > this.limit; } }
const numbers = sc.parallelize([1, 2, 3]);
const shipped = new Shipped(1);
println(numbers.filter((n) => shipped.passes(n)).count());
const stuck = new Stuck(1);
numbers.filter((n) => stuck.passes(n));
println("not reached");
