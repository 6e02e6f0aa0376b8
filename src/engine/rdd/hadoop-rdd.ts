import type { Cursor } from "../collections/cursor";
import { EngineError, unsupported } from "../errors";
import type { TaskContext } from "../executor/task-context";
import { readLines, splitFile, type Split } from "../files/text-splits";
import { checkLimit, LIMITS } from "../limits";
import { portable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";
import { RDD, type Partition } from "./rdd";

const COMPRESSED = /\.(gz|bz2|deflate|lz4|snappy|zst)$/;

/** The lines of a text file, cut by bytes. Each task reads its own split. */
export class HadoopRDD extends RDD<Partition & Split> {
  readonly className = "HadoopRDD";

  constructor(
    context: SparkContext,
    private readonly path: string,
    private readonly minPartitions: number,
  ) {
    super(context);
  }

  protected getPartitions(): (Partition & Split)[] {
    const size = this.fileSize();
    checkLimit(
      Math.min(size, this.minPartitions),
      LIMITS.partitions,
      "partitions in an RDD",
    );
    return splitFile(size, this.minPartitions).map((split, index) => ({
      index,
      ...split,
    }));
  }

  compute(split: Partition & Split, task: TaskContext): Cursor {
    return readLines(task.files, this.path, split);
  }

  private fileSize(): number {
    const { path, call } = this;
    const { files } = this.context;
    const file = files.stat(path);
    const refuse = (what: string) => {
      const error = unsupported(
        `textFile cannot read ${what} yet, as Spark's can: ${path}`,
        "Give it one plain text file. To read several, use union.",
      );
      error.details.position = call;
      return error;
    };
    if (!file && /[*?[{,]/.test(path))
      throw refuse("a pattern or a list of paths");
    if (!file) {
      throw new EngineError(
        "InvalidInputException",
        `Input path does not exist: ${files.qualify(path)}`,
        { advice: files.missingFileAdvice(), position: call },
      );
    }
    if (file.isFolder) throw refuse("a folder");
    if (COMPRESSED.test(path)) throw refuse("a compressed file");
    return file.size;
  }
}
portable("HadoopRDD", HadoopRDD);
