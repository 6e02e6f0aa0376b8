// Records read are reported only once a shuffle has been read to its end.
const spread = sc.parallelize(Array.from({ length: 20 }, (_, i) => i + 1), 2).repartition(4);
println(spread.take(2).join(","));
println(spread.take(5).join(","));
println(spread.coalesce(1).take(7).join(","));
