package org.apache.spark.shuffleboard

import com.fasterxml.jackson.databind.{JsonNode, ObjectMapper}
import com.fasterxml.jackson.module.scala.DefaultScalaModule
import java.io.{File, FileDescriptor, FileOutputStream, PrintStream}

/** The Node process that started this JVM. messages.ts is the other end. */
object Launcher {
  val json: ObjectMapper = new ObjectMapper().registerModule(DefaultScalaModule)
  private val channel = new PrintStream(new FileOutputStream(FileDescriptor.err), true, "UTF-8")

  def read(request: String): JsonNode = json.readTree(new File(request))

  def tell(fields: (String, Any)*): Unit =
    channel.print(s"${30.toChar}shuffleboard ${json.writeValueAsString(fields.toMap)}\n")
}
