package com.examples.spark.rdd

import org.apache.spark.sql.SparkSession

object BroadcastRegions extends App {
  val spark = SparkSession.builder().appName("BroadcastRegions").master("local").getOrCreate()

  val states = Map(("OR", "Oregon"), ("TX", "Texas"), ("ON", "Ontario"))
  val countries = Map(("US", "United States"), ("CA", "Canada"))
  val broadcastStates = spark.sparkContext.broadcast(states)
  val broadcastCountries = spark.sparkContext.broadcast(countries)

  val data = Seq(("Jay", "Stone", "US", "TX"), ("Mia", "Roy", "CA", "ON"), ("Rob", "Wu", "US", "OR"))
  val rdd = spark.sparkContext.parallelize(data)
  val rdd2 = rdd.map(f => {
    val country = f._3
    val state = f._4
    val fullCountry = broadcastCountries.value.get(country).get
    val fullState = broadcastStates.value.get(state).get
    (f._1, f._2, fullCountry, fullState)
  })
  println(rdd2.collect().mkString("\n"))
}
