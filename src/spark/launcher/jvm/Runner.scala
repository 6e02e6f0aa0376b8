package org.apache.spark.shuffleboard

import com.fasterxml.jackson.databind.JsonNode
import java.io.ByteArrayInputStream
import java.lang.reflect.InvocationTargetException
import org.apache.spark.SparkContext

/** What Spark's submit starts. It runs the program's `main`, and tells the launcher how that ended. */
object Runner {
  @volatile var request: JsonNode = _

  private val LibraryClass = """(org\.apache\.(spark|hadoop)\.(?!examples)|scala\.|java\.).*""".r
  private val MostCauses = 20

  def main(args: Array[String]): Unit = {
    request = Launcher.read(args(0))
    endWithLauncher()
    Prints.install()
    val plugins = classOf[Plugin].getName +: sys.props.get("spark.plugins").filter(_.nonEmpty).toSeq
    sys.props("spark.plugins") = plugins.mkString(",")
    if (sys.props("spark.master").startsWith("local"))
      sys.props.getOrElseUpdate("spark.ui.enabled", "false")

    val thrown = runProgram()
    thrown.foreach(error => Launcher.tell("type" -> "threw", "causes" -> causes(error)))
    val status = if (thrown.isEmpty) 0 else 1
    SparkContext.getActive.foreach(_.stop())
    System.exit(status)
  }

  /** Standard input closes when the launcher dies, however it dies. */
  private def endWithLauncher(): Unit = {
    val lifeline = System.in
    System.setIn(new ByteArrayInputStream(Array.empty[Byte]))
    inBackground {
      while (lifeline.read() >= 0) {}
      System.exit(1)
    }
  }

  def inBackground(work: => Unit): Unit = {
    val thread = new Thread(() => work)
    thread.setDaemon(true)
    thread.start()
  }

  private def runProgram(): Option[Throwable] =
    try {
      val name = request.get("mainClass").asText + "$"
      val module = Class.forName(name, true, Thread.currentThread.getContextClassLoader)
      val main = module.getMethod("main", classOf[Array[String]])
      main.invoke(module.getField("MODULE$").get(null), Array.empty[String])
      None
    } catch {
      case wrapper: InvocationTargetException => Some(wrapper.getCause)
      case error: Throwable                   => Some(error)
    }

  /** The exception and its causes, each with the innermost line of the program in its stack. */
  private def causes(error: Throwable): List[Map[String, Any]] =
    Iterator.iterate(error)(_.getCause).takeWhile(_ != null).take(MostCauses).toList.map { cause =>
      val frame = cause.getStackTrace.find { frame =>
        frame.getFileName == request.get("fileName").asText && frame.getLineNumber > 0 &&
        !LibraryClass.pattern.matcher(frame.getClassName).matches
      }
      Map(
        "type" -> cause.getClass.getName,
        "message" -> Option(cause.getMessage).getOrElse(""),
        "line" -> frame.map(_.getLineNumber)
      )
    }
}
