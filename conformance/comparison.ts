/**
 * Compares a run with a recording of real Spark. Everything must be equal, except under the rules
 * of `docs/conformance.md` for what Spark leaves undetermined.
 *
 * A stage's *own RDD* is the one its tasks compute, the highest of its `rdds`. *Siblings* are stages
 * of one job of which neither feeds the other. Spark numbers siblings in the order of a hash set of
 * object identities, which changes from run to run.
 */
import type { Job, Outcome, Stage } from "./recording";

/** Says how `actual` departs from `recorded`, one entry a finding. Empty when they agree. */
export function differences(recorded: Outcome, actual: Outcome): string[] {
  return [
    ...firstDifference(
      "stdout line",
      printedLines(recorded),
      printedLines(actual),
    ),
    ...difference("error", describeError(recorded), describeError(actual)),
    ...firstDifference(
      "job list entry",
      recorded.jobs.map(describeJob),
      actual.jobs.map(describeJob),
    ),
    ...recorded.jobs.flatMap((job) => {
      const counterpart = actual.jobs.find(({ id }) => id === job.id);
      return counterpart ? stageDifferences(job, counterpart) : [];
    }),
  ];
}

function difference(
  subject: string,
  recorded = "nothing",
  actual = "nothing",
): string[] {
  return recorded === actual
    ? []
    : [`${subject}\n  recorded: ${recorded}\n  actual:   ${actual}`];
}

/** Only the first, since one missing entry shifts all that follow. */
function firstDifference(
  subject: string,
  recorded: string[],
  actual: string[],
): string[] {
  const longer = recorded.length > actual.length ? recorded : actual;
  const index = longer.findIndex((_, at) => recorded[at] !== actual[at]);
  return index < 0
    ? []
    : difference(`${subject} ${index + 1}`, recorded[index], actual[index]);
}

function printedLines({ stdout }: Outcome): string[] {
  return stdout.map((line) =>
    JSON.stringify(withoutSizes(withoutExtensions(line))),
  );
}

/** The size of cached blocks is an estimate on both sides. Whether there are any must agree. */
function withoutSizes(line: string): string {
  return line.replace(
    /(?<=(?:Memory|Disk)Size: )(?!0\.0 B)[\d.]+ \w+/g,
    "some",
  );
}

/** A program and its twin differ in the extension that their call sites show. */
function withoutExtensions(text: string): string {
  return text.replace(/( at [^\s:]+)\.(?:scala|ts|js)(?=:\d)/g, "$1");
}

function describeError({ error, jobs }: Outcome): string | undefined {
  if (!error) return undefined;
  const headline = withoutExtensions(error.headline)
    // Task ids depend on how many tasks happened to start; the place, on the machine.
    .replace(/ \(TID \d+\)(?: \([^)]*executor[^)]*\))?/, " (TID)")
    // A task's exception is known by its simple name, as the driver's is.
    .replace(/(?<=\(TID\): )(?:[a-z]\w*\.)+/, "")
    .replace(/(?<=in stage )\d+/g, (id) => nameStage(Number(id), jobs))
    .replace(/file:\/\S*\/(?=data\/)/, "");
  return `${error.type}: ${headline}`;
}

function nameStage(id: number, jobs: Job[]): string {
  const stage = jobs
    .flatMap((job) => job.stages)
    .findLast((stage) => stage.id === id);
  return stage ? `<of RDD ${ownRdd(stage)}>` : String(id);
}

/** Siblings may trade ids, but the ids that a job uses up are fixed. */
function describeJob({ id, action, stages }: Job): string {
  // A save of no partitions has no stage to tell which save it was.
  const name =
    stages.length > 0 ? action : action.replace(/^saveAs.*/, "runJob");
  return `job ${id}, ${name}, stages [${stages.map((stage) => stage.id).join(", ")}]`;
}

function stageDifferences(recorded: Job, actual: Job): string[] {
  const aborted = new Set(
    recorded.stages.filter((stage) => stage.aborted).map(ownRdd),
  );
  const rivals = rivalsForCache(recorded);
  const describeAll = ({ stages }: Job): string[] =>
    withReadsPooled(stages, rivals)
      .map((stage) => ({
        rdd: ownRdd(stage),
        text: describeStage(stage, aborted.has(ownRdd(stage))),
      }))
      .sort(
        (left, right) =>
          left.rdd - right.rdd || left.text.localeCompare(right.text, "en"),
      )
      .map(({ text }) => text);
  const subject = `job ${recorded.id} (${recorded.action})`;
  const found = firstDifference(
    `${subject}, in order of RDDs, stage`,
    describeAll(recorded),
    describeAll(actual),
  );
  return found.length > 0
    ? found
    : misorderedStages(recorded, actual).map((text) => `${subject}: ${text}`);
}

/**
 * The own RDDs of siblings that start alike, from one shuffle, although not all of them read it:
 * whichever ran first filled a cache for the others.
 */
function rivalsForCache({ stages }: Job): Set<number> {
  const ran = stages.filter(({ skipped }) => !skipped);
  const start = ({ rdds, parents }: Stage): string => `${rdds[0]} ${parents}`;
  const hasRead = (stage: Stage): boolean => stage.shuffleRecordsRead > 0;
  const isRival = (one: Stage): boolean =>
    ran.some(
      (other) => start(other) === start(one) && hasRead(other) !== hasRead(one),
    );
  return new Set(ran.filter(isRival).map(ownRdd));
}

/** Gives each rival what all that start from its RDD have read. */
function withReadsPooled(stages: Stage[], rivals: Set<number>): Stage[] {
  const pool = stages.filter((stage) => rivals.has(ownRdd(stage)));
  const readFrom = (rdd: number): number =>
    pool
      .filter(({ rdds }) => rdds[0] === rdd)
      .reduce((sum, stage) => sum + stage.shuffleRecordsRead, 0);
  return stages.map((stage) =>
    pool.includes(stage)
      ? { ...stage, shuffleRecordsRead: readFrom(stage.rdds[0]) }
      : stage,
  );
}

/** How far an aborted stage got is a race, so only what was planned for it is described. */
function describeStage(stage: Stage, aborted: boolean): string {
  const plan = `rdds [${stage.rdds.join(", ")}], ${stage.tasks} tasks`;
  if (aborted) return `${plan}, aborted`;
  const records = `wrote ${stage.shuffleRecordsWritten}, read ${stage.shuffleRecordsRead}`;
  return `${plan}, ${stage.skipped ? "skipped" : "ran"}, ${records}`;
}

/** Whatever ids siblings get, a stage's id is above those of the stages that feed it. */
function misorderedStages(recorded: Job, actual: Job): string[] {
  // One RDD can be the own RDD of several stages, when it feeds several shuffles.
  const actualIds = (like: Stage): number[] =>
    actual.stages
      .filter((stage) => ownRdd(stage) === ownRdd(like))
      .map(({ id }) => id);
  return recorded.stages.flatMap((child) =>
    recorded.stages
      .filter((parent) => child.parents?.includes(parent.id))
      .filter(
        (parent) =>
          Math.min(...actualIds(parent)) > Math.min(...actualIds(child)),
      )
      .map(
        (parent) =>
          `the stage of RDD ${ownRdd(parent)} feeds that of RDD ${ownRdd(child)}, so it needs the lower id`,
      ),
  );
}

function ownRdd({ rdds }: Stage): number {
  return Math.max(...rdds);
}
