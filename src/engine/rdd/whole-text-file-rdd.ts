import { ArrayCursor, type Cursor } from "../collections/cursor";
import type { TaskContext } from "../executor/task-context";
import { readText } from "../files/compression";
import { textFileAt } from "../files/file-system";
import { inputFiles } from "../files/input-paths";
import { MapCursor } from "../operations/pipeline";
import { portable } from "../serializer/portable";
import type { SparkContext } from "../spark-context";
import { RDD, type Partition } from "./rdd";

interface Batch extends Partition {
  paths: string[];
}

/** A pair of path and content for each file, several files to a partition. */
export class WholeTextFileRDD extends RDD<Batch> {
  readonly className = "WholeTextFileRDD";

  constructor(
    context: SparkContext,
    private readonly path: string,
    private readonly minPartitions: number,
  ) {
    super(context);
  }

  /** A batch takes files until it has its share of the bytes. Empty files wait for the last. */
  protected getPartitions(): Batch[] {
    const { files } = this.context;
    const inputs = inputFiles(files, this.path)
      .filter(({ isFolder }) => !isFolder)
      .map(({ path }) => ({ path, size: textFileAt(files, path).size }));
    const total = inputs.reduce((sum, { size }) => sum + size, 0);
    const share = Math.ceil(total / Math.max(1, this.minPartitions));
    const batches: (typeof inputs)[] = [];
    let [open, bytes]: [typeof inputs, number] = [[], 0];
    for (const file of inputs.filter(({ size }) => size > 0)) {
      open.push(file);
      if ((bytes += file.size) < share) continue;
      batches.push(open);
      [open, bytes] = [[], 0];
    }
    const rest = inputs.filter(
      (file) => file.size === 0 || open.includes(file),
    );
    if (rest.length > 0) batches.push(rest);
    return batches.map((batch, index) => ({
      index,
      paths: batch.map(({ path }) => path),
    }));
  }

  compute({ paths }: Batch, { files }: TaskContext): Cursor {
    return new MapCursor(new ArrayCursor(paths), (path) => [
      files.qualify(path as string),
      readText(files, path as string, true),
    ]);
  }
}
portable("WholeTextFileRDD", WholeTextFileRDD);
