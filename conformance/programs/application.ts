// An application makes its own context, and its spark.default.parallelism then decides shuffles too.
import { SparkConf, SparkContext } from "shuffleboard";
{
  {
    const context = new SparkContext(new SparkConf().setMaster("local[3]").setAppName("totals").set("spark.default.parallelism", "4"));
    const pairs = context.parallelize([5, 3, 8, 1, 3, 6], 2).map((n) => [n, 1]);
    println(pairs.distinct().getNumPartitions());
    pairs.reduceByKey((a, b) => a + b).foreach((pair) => println(pair));
    println(pairs.groupByKey().toDebugString());
    context.stop();
  }
}
