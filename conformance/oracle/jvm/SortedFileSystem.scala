package oracle

import org.apache.hadoop.fs.permission.FsPermission
import org.apache.hadoop.fs.{FileStatus, LocalFileSystem, Path, RawLocalFileSystem}

/** The local disk, listing a folder by name as HDFS does. The disk's own order is arbitrary. */
final class SortedFileSystem extends LocalFileSystem(new SortedFileSystem.Raw)

object SortedFileSystem {
  private final class Raw extends RawLocalFileSystem {
    override def listStatus(folder: Path): Array[FileStatus] =
      super.listStatus(folder).sortBy(_.getPath.getName)

    /** Hadoop would start a `chmod` process for every file that it writes. */
    override def setPermission(path: Path, permission: FsPermission): Unit = ()
  }
}
