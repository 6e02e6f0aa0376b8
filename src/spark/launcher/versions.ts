/** The Spark that the engine is checked against, and the Scala that it is built with. */
export const SPARK_VERSION = "4.1.1";
export const SCALA_VERSION = "2.13.17";
