// Hidden RDDs take ids too, and an operation that changes nothing takes none.
import { HashPartitioner } from "shuffleboard";
const range = (size: number) => [...Array(size).keys()];

const numbers = sc.parallelize(range(20), 4);
const pairs = numbers.map((n) => [n % 3, n]);
const placed = pairs.partitionBy(new HashPartitioner(3));
println(placed.id());
println(placed.partitionBy(new HashPartitioner(3)).id());
println(placed.reduceByKey((a, b) => a + b).id());
println(placed.distinct().id());
println(numbers.distinct().id());
println(numbers.coalesce(2).id());
println(numbers.repartition(2).id());
println(pairs.join(placed).id());
println(pairs.sortByKey().id());
println(pairs.sortByKey(true, 1).id());
println(numbers.sortBy((n) => n).id());
println(numbers.sortBy((n) => n, false, 1).id());
println(sc.textFile("data/harbour.txt").id());
