package org.apache.spark.shuffleboard

import com.fasterxml.jackson.databind.JsonNode
import java.io.File
import java.net.URI
import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.fs._
import org.apache.hadoop.fs.permission.FsPermission
import org.apache.hadoop.util.Progressable
import org.apache.spark.{SparkContext, SparkEnv, SparkFiles}
import scala.collection.concurrent.TrieMap

/** The files of `--file`. Each is `{ name, scheme, path }`; its name has no scheme and no leading slash. */
object NamedFiles {
  private val Setting = "shuffleboard.files"
  val WorkingFolder = "shuffleboard.workingFolder"
  private val parsed = TrieMap.empty[String, Map[String, File]]

  def install(sc: SparkContext, files: JsonNode): Unit = {
    if (!sc.isLocal) byName(files).values.foreach(file => sc.addFile(file.toURI.toString))
    val conf = sc.hadoopConfiguration
    conf.set(Setting, files.toString)
    // An executor has a working folder of its own.
    conf.set(WorkingFolder, nameOf(FileSystem.get(conf).getWorkingDirectory))
    val named = (0 until files.size).map(files.get(_).path("scheme").asText).filter(_.nonEmpty)
    for (scheme <- Set("hdfs", FileSystem.getDefaultUri(conf).getScheme) ++ named) {
      val overlay = if (scheme == "file") classOf[LocalOverlay] else classOf[Overlay]
      Option(conf.get(s"fs.$scheme.impl")).foreach(conf.set(s"shuffleboard.fs.$scheme.impl", _))
      conf.set(s"fs.$scheme.impl", overlay.getName)
      conf.setBoolean(s"fs.$scheme.impl.disable.cache", true)
    }
  }

  /** Where each file lies on this machine. */
  def in(conf: Configuration): Map[String, File] = {
    val setting = conf.getRaw(Setting)
    val isDriver = Option(SparkEnv.get).forall(_.executorId == SparkContext.DRIVER_IDENTIFIER)
    def here(file: File) = if (isDriver) file else new File(SparkFiles.get(file.getName))
    parsed.getOrElseUpdate(
      setting,
      byName(Launcher.json.readTree(setting)).map { case (name, file) => name -> here(file) }
    )
  }

  /** For `Source.fromFile`, which does not go through Hadoop. */
  def locate[T](file: T): T = (file, Runner.request) match {
    case (name: String, request) if request != null =>
      val named = byName(request.get("files")).get(nameOf(new Path(name)))
      named.fold(name)(_.getPath).asInstanceOf[T]
    case _ => file
  }

  def nameOf(path: Path): String = path.toUri.getPath.stripPrefix("/")

  private def byName(files: JsonNode): Map[String, File] =
    (0 until files.size).map(files.get).map { file =>
      file.get("name").asText -> new File(file.get("path").asText)
    }.toMap
}

/** Hadoop insists that the local disk be of this class. */
final class LocalOverlay extends LocalFileSystem(new Overlay)

/** The named files, in front of the file system that their scheme would have. That one is only
  * started when it is needed, since `hdfs:///data` may be a name on a machine with no HDFS.
  */
final class Overlay extends FileSystem {
  private var uri: URI = _
  private lazy val files = NamedFiles.in(getConf)
  private lazy val isDefault = FileSystem.getDefaultUri(getConf).getScheme == uri.getScheme

  private lazy val disk = {
    val disk = new RawLocalFileSystem
    disk.initialize(URI.create("file:///"), getConf)
    disk
  }

  private lazy val behind: FileSystem = if (uri.getScheme == "file") disk else {
    val (conf, setting) = (new Configuration(getConf), s"fs.${uri.getScheme}.impl")
    conf.unset(s"$setting.disable.cache")
    Option(conf.get(s"shuffleboard.$setting")).fold(conf.unset(setting))(conf.set(setting, _))
    FileSystem.get(uri, conf)
  }

  override def initialize(name: URI, conf: Configuration): Unit = {
    super.initialize(name, conf)
    setConf(conf)
    uri = new URI(name.getScheme, name.getAuthority, "/", null, null)
  }

  /** What a path may be called: from the root, and from the working folder. */
  private def namesOf(path: Path): Seq[String] = {
    val name = NamedFiles.nameOf(makeQualified(path))
    val working = getConf.getRaw(NamedFiles.WorkingFolder)
    val relative = if (name == working) "" else name.stripPrefix(s"$working/")
    Seq(relative, name).distinct
  }

  private def fileAt(path: Path): Option[Path] =
    namesOf(path).flatMap(files.get).headOption.map(file => new Path(file.toURI))

  private def childrenOf(path: Path): Seq[String] =
    for {
      folder <- namesOf(path).map(name => if (name.isEmpty) "" else s"$name/")
      name <- files.keys.toSeq if name.startsWith(folder)
    } yield name.stripPrefix(folder).takeWhile(_ != '/')

  override def getFileStatus(path: Path): FileStatus = fileAt(path).map(disk.getFileStatus) match {
    case Some(file) =>
      new FileStatus(file.getLen, false, 1, file.getBlockSize, file.getModificationTime, makeQualified(path))
    case None if childrenOf(path).nonEmpty => new FileStatus(0, true, 1, 0, 0, makeQualified(path))
    case None                              => behind.getFileStatus(path)
  }

  override def listStatus(path: Path): Array[FileStatus] = {
    val children = childrenOf(path).distinct
    if (fileAt(path).nonEmpty) Array(getFileStatus(path))
    else if (children.isEmpty) behind.listStatus(path)
    else {
      val others = if (isDefault && behind.exists(path)) behind.listStatus(path).toSeq else Nil
      val named = children.map(child => getFileStatus(new Path(path, new Path(null, null, child))))
      (named ++ others.filterNot(other => children.contains(other.getPath.getName)))
        .sortBy(_.getPath.getName)
        .toArray
    }
  }

  override def open(path: Path, buffer: Int): FSDataInputStream =
    fileAt(path).fold(behind.open(path, buffer))(disk.open(_, buffer))

  override def getFileBlockLocations(file: FileStatus, start: Long, length: Long): Array[BlockLocation] =
    if (fileAt(file.getPath).isEmpty) behind.getFileBlockLocations(file, start, length)
    else super.getFileBlockLocations(file, start, length)

  override def getUri: URI = uri
  override def getScheme: String = uri.getScheme
  override def getWorkingDirectory: Path = if (isDefault) behind.getWorkingDirectory else new Path(uri)
  override def setWorkingDirectory(path: Path): Unit = behind.setWorkingDirectory(path)
  override def getDefaultBlockSize(path: Path): Long = behind.getDefaultBlockSize(path)
  override def getDefaultReplication(path: Path): Short = behind.getDefaultReplication(path)
  override def mkdirs(path: Path, permission: FsPermission): Boolean = behind.mkdirs(path, permission)
  override def rename(from: Path, to: Path): Boolean = behind.rename(from, to)
  override def delete(path: Path, recursive: Boolean): Boolean = behind.delete(path, recursive)
  override def append(path: Path, buffer: Int, progress: Progressable): FSDataOutputStream =
    behind.append(path, buffer, progress)
  override def create(
      path: Path,
      permission: FsPermission,
      overwrite: Boolean,
      buffer: Int,
      replication: Short,
      blockSize: Long,
      progress: Progressable
  ): FSDataOutputStream =
    behind.create(path, permission, overwrite, buffer, replication, blockSize, progress)
}
