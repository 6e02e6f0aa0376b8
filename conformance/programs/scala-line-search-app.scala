import org.apache.spark.SparkConf
import org.apache.spark.SparkContext
import org.apache.spark.SparkContext._

object LineSearch {
  def main(args: Array[String]) {
    val file = "data/orchard.txt";
    val conf = new SparkConf();
    conf.setAppName("Line search");
    conf.setMaster("local");
    val sc = new SparkContext(conf);
    val lines = sc.textFile(file, 2);
    val farmers = lines.filter(line => line.contains("farmer")).count();
    val blanks = lines.filter(line => line.isEmpty()).count();
    println("Farmer lines: %s, blank lines: %s".format(farmers, blanks));
    System.out.println("Most words in a line: " + lines.map(line => line.split(" ").size).reduce((a, b) => Math.max(a, b)));
    sc.stop();
  }
}
