// take pulls only the elements that it needs, though each task of a later job pulls all that is missing.
const range = (size: number) => [...Array(size).keys()];

const traced = sc.parallelize(range(12), 4).map((n) => { println("saw " + n); return n; });
println(traced.first());
println(traced.take(3).join(","));
println(traced.take(4).join(","));
println(traced.filter((n) => n % 4 > 2).take(2).join(","));
println(traced.flatMap((n) => [n, n]).take(3).join(","));
println(traced.coalesce(1).take(4).join(","));
println(traced.glom().first().length);
