import { append } from "../../trace/append";
import type { Source } from "./bytes";
import { contentsOf } from "./contents";
import { LogError } from "./log-error";
import { entryOf, isZip, zipEntries, type Entry } from "./zip";

/** The log of one attempt at one application. */
export interface Log {
  name: string;
  /** In the order to read them. */
  parts: Entry[];
  caveats: string[];
}

/** A rolling log's files are `events_INDEX_APPLICATION[.CODEC][.compact]`. */
const ROLLED = /^events_(\d+)_([^.]+)/;
/** Checksums, the status file of a rolling log, and what macOS adds. */
const BESIDE_THE_POINT = /(^|\/)(\.[^/]*|appstatus_[^/]*)$|(^|\/)__MACOSX\//;
const ATTEMPT = /^(application_\d+_\d+|(?!application_).+)_(\d+)$/;

const baseName = ({ path }: Entry) => path.slice(path.lastIndexOf("/") + 1);
const inNaturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/** The logs among some files and in their zips, by name. It throws if there is none. */
export async function findLogs(sources: Source[]): Promise<Log[]> {
  const entries: Entry[] = [];
  for (const source of sources) {
    const head = await source.read(0, Math.min(4, source.size));
    for (const entry of isZip(head)
      ? await zipEntries(source)
      : [entryOf(source)])
      entries.push(entry);
  }
  const files =
    entries.length === 1
      ? entries
      : entries.filter(({ path }) => !BESIDE_THE_POINT.test(path));

  const rolling = new Map<string, Entry[]>();
  const candidates: Log[] = [];
  for (const file of files) {
    const [, , name] = ROLLED.exec(baseName(file)) ?? [];
    const key = file.path.slice(0, -baseName(file).length) + name;
    if (name) append(rolling, key, file);
    else candidates.push(singleLog(file));
  }
  candidates.push(...[...rolling.values()].map(rollingLog));

  const logs: Log[] = [];
  let refusal = "it holds no files";
  for (const [place, log] of candidates.entries()) {
    const [first] = log.parts;
    const { kind, description } = await contentsOf(first.open());
    if (kind === "log") logs.push(log);
    if (place > 0) continue;
    const isItself = sources.length === 1 && sources[0].path === first.path;
    refusal = `${isItself ? "it" : `${first.path} in it`} seems to be ${description}`;
  }
  if (logs.length === 0)
    throw new LogError(`not a Spark event log that can be read: ${refusal}`);
  return logs.sort((a, b) => inNaturalOrder(a.name, b.name));
}

function singleLog(file: Entry): Log {
  const name = baseName(file).replace(
    /(\.(inprogress|gz|zstd?|lz4|snappy|lzf))+$/,
    "",
  );
  return { name, parts: [file], caveats: [] };
}

/** A compacted file stands for all up to its index, whether or not those have been deleted. */
function rollingLog(files: Entry[]): Log {
  const indexOf = (file: Entry) => Number(ROLLED.exec(baseName(file))![1]);
  const isCompacted = ({ path }: Entry) => path.endsWith(".compact");
  const sorted = files.toSorted((a, b) => indexOf(a) - indexOf(b));
  const compacted = sorted.findLast(isCompacted);
  const start = compacted ? indexOf(compacted) : 0;
  const later = sorted.filter((file) => indexOf(file) > start);
  const parts = compacted ? [compacted, ...later] : sorted;

  const caveats = compacted
    ? ["The history server compacted this log, dropping jobs that had ended."]
    : [];
  later.forEach((file, place) => {
    const expected = (place === 0 ? start : indexOf(later[place - 1])) + 1;
    if (indexOf(file) < expected)
      throw new LogError(`it has two files events_${indexOf(file)}. Keep one`);
    if (indexOf(file) > expected)
      caveats.push(
        `This rolling log lacks what came before ${baseName(file)}, from events_${expected} on.`,
      );
  });
  return { name: ROLLED.exec(baseName(files[0]))![2], parts, caveats };
}

/** The attempt that a log's name ends in, if it has one. */
export const attemptOf = ({ name }: Log): string | undefined =>
  ATTEMPT.exec(name)?.[2];

/** The only log, or the last attempt if all are of one application. */
export function obviousLog(logs: Log[]): Log | undefined {
  const applications = logs.map(({ name }) => ATTEMPT.exec(name)?.[1]);
  const isOne = applications.every((each) => each && each === applications[0]);
  return logs.length === 1 || isOne ? logs.at(-1) : undefined;
}
