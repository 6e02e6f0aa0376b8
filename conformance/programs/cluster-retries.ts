
{
  const sc = new SparkContext(new SparkConf().setMaster("local[2,3]").setAppName("retries"));
  const added = sc.longAccumulator();
  const flaky = sc.parallelize([1, 2, 3, 4, 5, 6], 3).map((n) => {
    const attempt = TaskContext.get().attemptNumber();
    added.add(1);
    if (n === 4 && attempt < 2) throw new Error("not yet");
    return [n % 2, attempt];
  });
  println(`${flaky.values().collect().join()} ${added.value}`);
  println(`${flaky.reduceByKey((a, b) => a + b).values().collect().join()} ${added.value}`);
  sc.parallelize([1, 2, 3, 4, 5, 6], 3).foreach((n) => { if (n === 6) throw new Error("never"); });
}
