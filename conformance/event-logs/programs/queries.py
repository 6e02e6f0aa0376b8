from pyspark.sql import SparkSession

spark = SparkSession.builder.appName("Queries").getOrCreate()
words = spark.sparkContext.parallelize("to be or not to be".split(), 2)
words.map(lambda word: (word, 1)).reduceByKey(lambda a, b: a + b).collect()

sales = spark.range(0, 100, 1, 2).selectExpr("id % 5 AS shop", "id AS amount")
sales.cache().createOrReplaceTempView("sales")
spark.sparkContext.setJobDescription("Sales by shop")
spark.sql("SELECT shop, sum(amount) FROM sales GROUP BY shop").collect()
spark.sparkContext.setJobDescription(None)

try:
    spark.sparkContext.parallelize([0], 1).map(lambda n: 1 / n).collect()
except Exception:
    pass
spark.stop()
