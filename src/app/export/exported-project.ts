import { gunzipSync, gzipSync } from "fflate";
import { decode, RAW, tidy } from "../../encoding/encodings";
import { canonicalName } from "../../engine/files/file-system";
import {
  READERS,
  toApplication,
} from "../../lang/scala/application/application";
import { rootOf } from "../../project/folders";
import type { InputFile } from "../../project/input-files";
import type { SparkProject } from "../../project/spark-project";
import { SCALA_VERSION, SPARK_VERSION } from "../../spark/launcher/versions";

/** They end at the call's own bracket, so that a later call's argument is not taken for this one's. */
const TYPE_ARGUMENTS = String.raw`\[(?:(?!\]\().){0,200}\]`;
/** A read of anything but one plain name: a pattern, a list, or a path that is worked out. */
const INDIRECT_READ = new RegExp(
  String.raw`\b(${READERS.join("|")})\b(?!(${TYPE_ARGUMENTS})?\(\s*"[^"*?[{,\\]+"\s*[,)])`,
);

/** The project for a Scala program, with those of `all` files that it may read. */
export async function exportedProject(
  source: string,
  parallelism: number,
  all: InputFile[],
): Promise<SparkProject> {
  const roots = new Set(all.map(({ name }) => rootOf(name)));
  const named: string[] = [];
  const { code, mainClass } = toApplication(source, {
    // In the page, `hdfs:///words.txt` and `/words.txt` both name the file `words.txt`.
    replacePath(value) {
      const name = canonicalName(value);
      named.push(`${name}/`.replace(/^\/$/, ""));
      return /^(\w+:)?\//.test(value) && roots.has(rootOf(name))
        ? name + (value.endsWith("/") ? "/" : "")
        : undefined;
    },
  });
  const files = INDIRECT_READ.test(source)
    ? all
    : all.filter(({ name }) =>
        named.some((path) => `${name}/`.startsWith(path)),
      );
  return {
    code,
    mainClass,
    parallelism,
    files: await Promise.all(files.map(asSparkReadsIt)),
    sparkVersion: SPARK_VERSION,
    scalaVersion: SCALA_VERSION,
  };
}

/** Spark takes every file for UTF-8, so one in another encoding goes as the text that the page read. */
async function asSparkReadsIt({ name, content, reading }: InputFile) {
  const bytes = new Uint8Array(await content.arrayBuffer());
  if (!reading || [RAW, "utf-8"].includes(reading.encoding))
    return { name, bytes };
  const isPacked = name.endsWith(".gz");
  const text = decode(isPacked ? gunzipSync(bytes) : bytes, reading.encoding);
  const converted = new TextEncoder().encode(tidy(text));
  return { name, bytes: isPacked ? gzipSync(converted) : converted };
}
