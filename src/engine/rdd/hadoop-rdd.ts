import type { Cursor } from "../collections/cursor";
import { EngineError, illegalArgument } from "../errors";
import type { TaskContext } from "../executor/task-context";
import type { FileSplit, InputFormat } from "../files/input-format";
import { inputFiles } from "../files/input-paths";
import { splitFile, splitSize } from "../files/text-splits";
import { checkPartitions } from "../limits";
import { portable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";
import { RDD, type Partition } from "./rdd";

/** The records of some files, cut by bytes. Each task reads its own split. */
export class HadoopRDD extends RDD<Partition & FileSplit> {
  readonly className = "HadoopRDD";

  constructor(
    context: SparkContext,
    private readonly path: string,
    private readonly minPartitions: number,
    private readonly format: InputFormat,
  ) {
    super(context);
    this.name = path;
  }

  protected getPartitions(): (Partition & FileSplit)[] {
    const { files } = this.context;
    const inputs = inputFiles(files, this.path);
    const folder = inputs.find(({ isFolder }) => isFolder);
    if (folder) {
      throw new EngineError(
        "IOException",
        `Path: ${files.qualify(folder.path)} is a directory, which is not supported by the record reader when \`mapreduce.input.fileinputformat.input.dir.recursive\` is false.`,
        {
          advice:
            "Reach the files inside it with a pattern, such as folder/*/*.",
        },
      );
    }
    if (this.minPartitions < 0) {
      throw illegalArgument(
        `Illegal Capacity: ${this.minPartitions}`,
        "minPartitions cannot be negative.",
      );
    }
    for (const input of inputs)
      input.size = this.format.sizeOf?.(files, input.path) ?? input.size;
    const goal = splitSize(
      inputs.reduce((sum, { size }) => sum + size, 0),
      this.minPartitions,
    );
    return inputs
      .flatMap(({ path, size }) => {
        const length = Math.max(goal, this.format.smallestSplit(path));
        checkPartitions(Math.floor(size / length));
        return splitFile(size, length).map((split) => ({ path, ...split }));
      })
      .map((split, index) => ({ index, ...split }));
  }

  compute(split: Partition & FileSplit, task: TaskContext): Cursor {
    return this.format.read(split, task);
  }
}
portable("HadoopRDD", HadoopRDD);
