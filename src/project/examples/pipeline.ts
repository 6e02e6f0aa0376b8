// Each element runs through the whole stage
// before the next one starts.
const numbers = sc.parallelize(
  [1, 2, 3, 4, 5, 6, 7, 8, 9], 3);

const odd = numbers
  .filter((n) => n % 2 === 1);
const squares = odd
  .map((n) => n * n);

println(squares.collect());
