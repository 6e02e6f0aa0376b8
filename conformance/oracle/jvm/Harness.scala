package oracle

import com.fasterxml.jackson.annotation.JsonInclude
import com.fasterxml.jackson.databind.{JsonNode, ObjectMapper}
import com.fasterxml.jackson.module.scala.DefaultScalaModule
import java.io.PrintStream
import java.lang.reflect.InvocationTargetException
import java.net.URLClassLoader
import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.{Files, Path}
import org.apache.spark.oracle.ActiveContext
import org.apache.spark.shuffleboard.{CompileError, ProgramCompiler}

final case class Thrown(`type`: String, message: String)
final case class Ran(stdout: String, thrown: Option[Thrown], jobs: Seq[JobReport])
final case class Refused(errors: Seq[CompileError])

/** Runs programs one after another in this JVM.
  *
  * Each line of standard input is a JSON request, `{ fileName, code, lines, mainClass, properties }`.
  * Each is answered by one line of JSON on standard output, a `Ran` or a `Refused`.
  */
object Harness {
  private val json = new ObjectMapper()
    .registerModule(DefaultScalaModule)
    .setDefaultPropertyInclusion(JsonInclude.Include.NON_ABSENT)

  def main(args: Array[String]): Unit = {
    val answers = new PrintStream(System.out, true, UTF_8)
    // Before Scala's Console is first used, because it keeps the stream that it finds.
    System.setOut(new PrintStream(PrintRecorder, true, UTF_8))
    for (line <- scala.io.Source.stdin.getLines()) {
      val request = json.readTree(line)
      val savedProperties = System.getProperties.clone().asInstanceOf[java.util.Properties]
      request.get("properties").properties().forEach { property =>
        System.setProperty(property.getKey, property.getValue.asText)
      }
      val answer = compileAndRun(request)
      System.setProperties(savedProperties)
      answers.println(json.writeValueAsString(answer))
    }
    System.exit(0)
  }

  private def compileAndRun(request: JsonNode): AnyRef = {
    val jar = Files.createTempFile("program", ".jar")
    val errors = ProgramCompiler.compile(request, jar.toFile)
    if (errors.nonEmpty) Refused(errors) else run(jar, request.get("mainClass").asText)
  }

  private def run(jar: Path, mainClass: String): Ran = {
    val loader = new URLClassLoader(Array(jar.toUri.toURL), getClass.getClassLoader)
    // Spark's threads inherit this loader, and find the program's classes through it.
    Thread.currentThread.setContextClassLoader(loader)
    val thrown = runMain(loader.loadClass(mainClass))
    ActiveContext.stop()
    val (jobs, fatalTasks) = JobRecorder.drain()
    Ran(PrintRecorder.drain(fatalTasks), thrown, jobs)
  }

  private def runMain(program: Class[_]): Option[Thrown] =
    try {
      program.getMethod("main", classOf[Array[String]]).invoke(null, Array.empty[String])
      None
    } catch {
      case wrapper: InvocationTargetException => Some(describe(wrapper.getCause))
      case error: ExceptionInInitializerError => Some(describe(error))
    }

  private def describe(error: Throwable): Thrown =
    Thrown(error.getClass.getSimpleName, Option(error.getMessage).getOrElse(""))
}
