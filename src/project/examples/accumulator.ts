const nums = sc.parallelize([1, 2, 3, 4], 2);

let plain = 0;
const total = sc.longAccumulator();

nums.foreach((n) => {
  plain += n;
  total.add(n);
});

println(`plain: ${plain}`);
println(`total: ${total.value}`);
