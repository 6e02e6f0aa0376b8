const words = (text: string): string[] => text.trim().split(/\s+/);

/** Every public method that Spark's RDDs have, whether or not we run it. */
export const SPARK_RDD_METHODS = words(`
  map flatMap filter distinct repartition coalesce sample randomSplit union sortBy intersection
  glom cartesian groupBy pipe mapPartitions mapPartitionsWithIndex mapPartitionsWithEvaluator
  zipPartitionsWithEvaluator zip zipPartitions zipWithIndex zipWithUniqueId subtract keyBy
  foreach foreachPartition collect toLocalIterator reduce treeReduce fold aggregate treeAggregate
  count countApprox countByValue countByValueApprox countApproxDistinct take takeSample first top
  takeOrdered max min isEmpty saveAsTextFile saveAsObjectFile id name setName sparkContext context
  partitioner partitions getNumPartitions dependencies preferredLocations iterator compute persist
  cache unpersist getStorageLevel checkpoint localCheckpoint isCheckpointed getCheckpointFile
  cleanShuffleDependencies barrier withResources getResourceProfile toDebugString toJavaRDD
  combineByKey combineByKeyWithClassTag aggregateByKey foldByKey reduceByKey reduceByKeyLocally
  groupByKey partitionBy sampleByKey sampleByKeyExact countByKey countByKeyApprox
  countApproxDistinctByKey join leftOuterJoin rightOuterJoin fullOuterJoin cogroup groupWith
  subtractByKey mapValues flatMapValues keys values lookup collectAsMap saveAsHadoopFile
  saveAsNewAPIHadoopFile saveAsHadoopDataset saveAsNewAPIHadoopDataset saveAsSequenceFile
  sortByKey repartitionAndSortWithinPartitions filterByRange sum stats mean variance stdev
  sampleStdev sampleVariance popStdev popVariance meanApprox sumApprox histogram
  countAsync collectAsync takeAsync foreachAsync foreachPartitionAsync
`);

export const SPARK_CONTEXT_METHODS = words(`
  parallelize makeRDD range emptyRDD union textFile wholeTextFiles binaryFiles binaryRecords
  hadoopRDD hadoopFile newAPIHadoopFile newAPIHadoopRDD sequenceFile objectFile broadcast
  accumulator longAccumulator doubleAccumulator collectionAccumulator register setCheckpointDir
  getCheckpointDir getPersistentRDDs getRDDStorageInfo getExecutorMemoryStatus runJob submitJob
  runApproximateJob addFile addArchive addJar listFiles listArchives listJars addSparkListener
  removeSparkListener setJobDescription setJobGroup clearJobGroup addJobTag removeJobTag getJobTags
  clearJobTags setLocalProperty getLocalProperty setCallSite clearCallSite cancelAllJobs cancelJob
  cancelJobGroup cancelJobsWithTag cancelStage killExecutor killExecutors killTaskAttempt
  requestExecutors requestTotalExecutors statusTracker hadoopConfiguration applicationId
  applicationAttemptId uiWebUrl sparkUser startTime deployMode resources getSchedulingMode
`);
