// These files build with Scala 2.12 and 2.13, on Java 8. They are inside Spark's package to reach its internals.
package org.apache.spark.shuffleboard

import com.fasterxml.jackson.databind.JsonNode
import java.io.{BufferedOutputStream, File, FileOutputStream}
import java.util.jar.{JarEntry, JarOutputStream}
import scala.reflect.internal.util.BatchSourceFile
import scala.reflect.io.{AbstractFile, VirtualDirectory}
import scala.tools.nsc.reporters.StoreReporter
import scala.tools.nsc.{Global, Settings}

final case class CompileError(offset: Int, message: String)

/** Compiles a program that has been made an application: `{ fileName, code, lines }`. */
object ProgramCompiler {

  /** Takes a request's file, the jar to write, and a folder of other classes to put in it. */
  def main(args: Array[String]): Unit = {
    val Array(request, jar, others) = args
    val errors = compile(Launcher.read(request), new File(jar), AbstractFile.getDirectory(others))
    Launcher.tell("type" -> "compiled", "errors" -> errors)
  }

  def compile(program: JsonNode, jar: File, others: AbstractFile*): Seq[CompileError] = {
    val classes = new VirtualDirectory("classes", None)
    val settings = new Settings
    settings.usejavacp.value = true
    settings.nowarn.value = true
    settings.XnoPatmatAnalysis.value = true
    settings.Yrangepos.value = false
    settings.outputDirs.setSingleOutput(classes)
    val messages = new StoreReporter(settings)
    val global = new Global(settings, messages)

    // The classes get the program's own line numbers, which call sites and stack traces show.
    val source = new BatchSourceFile(program.get("fileName").asText, program.get("code").asText) {
      override def offsetToLine(offset: Int): Int = {
        val line = super.offsetToLine(offset)
        if (global.globalPhase.name == "jvm") program.get("lines").path(line).asInt(1) - 1 else line
      }
    }
    new global.Run().compileSources(List(source))

    val errors = messages.infos.toList.filter(_.severity == messages.ERROR)
    if (errors.isEmpty) writeJar(jar, classes +: others)
    errors.map(error => CompileError(error.pos.pointOrElse(0), error.msg))
  }

  private def writeJar(jar: File, folders: Seq[AbstractFile]): Unit = {
    val out = new JarOutputStream(new BufferedOutputStream(new FileOutputStream(jar)))
    def add(folder: AbstractFile, prefix: String): Unit = folder.iterator.foreach { file =>
      if (file.isDirectory) add(file, s"$prefix${file.name}/")
      else {
        out.putNextEntry(new JarEntry(prefix + file.name))
        out.write(file.toByteArray)
      }
    }
    try folders.foreach(add(_, ""))
    finally out.close()
  }
}
