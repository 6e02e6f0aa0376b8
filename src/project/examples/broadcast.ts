// Four tasks read the list, but each
// executor is sent it only once.
const names = sc
  .broadcast(["Ada", "Bo", "Cy"]);

const ids = sc.parallelize([2, 0, 1, 0], 4);
const named = ids
  .map((id) => names.value[id]);

println(named.collect().join(" "));
