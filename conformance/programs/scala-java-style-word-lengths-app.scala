import java.util.ArrayList;
import java.util.StringTokenizer;

import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;

object WordLengths {
  def tokenize(line: String): Array[String] = {
    val tokens: ArrayList[String] = new ArrayList[String]();
    val st = new StringTokenizer(line, " ,.;:!");
    while (st.hasMoreTokens()) {
      tokens.add(st.nextToken().toLowerCase());
    }
    val out = new Array[String](tokens.size());
    for (i <- 0 until tokens.size()) out(i) = tokens.get(i);
    return out;
  }

  def main(args: Array[String]): Unit = {
    val conf: SparkConf = new SparkConf();
    conf.setAppName("WordLengths");
    conf.setMaster("local");
    val sc: SparkContext = new SparkContext(conf);
    val counts = sc.textFile("data/lighthouse.txt").flatMap(l => tokenize(l)).map(w => new Tuple2(w.length(), 1)).reduceByKey((a: Int, b: Int) => a + b);
    val output: Array[(Int, Int)] = counts.sortByKey(true).collect();
    for (t <- output) {
      System.out.println(String.valueOf(t._1) + " letters: " + Integer.toString(t._2));
    }
    sc.stop();
  }
}
