"""Has Spark's own writers write a scrubbed log again, in each form that they have."""
import os
import sys

from pyspark import SparkContext

source, folder, name = sys.argv[1:]
jvm = SparkContext("local[1]")._jvm
history = jvm.org.apache.spark.deploy.history
hadoop = jvm.org.apache.hadoop.conf.Configuration()
Path = jvm.org.apache.hadoop.fs.Path
disk = jvm.org.apache.hadoop.fs.FileSystem.getLocal(hadoop)
lines = open(source).read().splitlines()


def write(kind, codec, attempt=None, events=lines, stop=True):
    conf = jvm.org.apache.spark.SparkConf()
    conf.set("spark.eventLog.compress", "true").set("spark.eventLog.compression.codec", codec)
    place = jvm.java.io.File(folder).toURI()
    writer = getattr(history, kind)(name, jvm.scala.Option.apply(attempt), place, conf, hadoop)
    writer.start()
    ends = 0
    for line in events:
        # As Spark's listener does, but for the rolls, which it makes by size.
        writer.writeEvent(line, "SparkListenerTask" not in line[:30])
        ends += "SparkListenerJobEnd" in line[:30]
        if kind.startswith("Rolling") and "SparkListenerJobEnd" in line[:30] and ends % 2 == 0:
            writer.rollEventLogFile()
    if stop:
        writer.stop()
    return writer.logPath()


def reader(path):
    return getattr(getattr(history, "EventLogFileReader$"), "MODULE$").apply(disk, Path(path)).get()


for codec in ["lz4", "zstd", "snappy", "lzf"]:
    write("SingleEventLogFileWriter", codec)
write("SingleEventLogFileWriter", "zstd", events=lines[: len(lines) // 2], stop=False)

attempts = [
    write("RollingEventLogFilesWriter", "zstd", "1", lines[: len(lines) // 4], stop=False),
    write("RollingEventLogFilesWriter", "zstd", "2"),
]
zipped = jvm.java.util.zip.ZipOutputStream(jvm.java.io.FileOutputStream(f"{folder}/eventLogs-{name}.zip"))
for path in attempts:
    reader(path).zipEventLogFiles(zipped)
    disk.delete(Path(path), True)
zipped.close()

write("RollingEventLogFilesWriter", "zstd")
compactor = history.EventLogFileCompactor(jvm.org.apache.spark.SparkConf(), hadoop, disk, 2, 0.0)
compactor.compact(reader(write("RollingEventLogFilesWriter", "zstd", "compacted")).listEventLogFiles())
