/**
 * Each lesson's claims are phrases of its prose, worded from its runs: a number is filled in from
 * the run, and a fact is given with the condition that makes it true. Every phrase must be in the
 * prose, and the prose may hold no number outside a phrase or a piece of code.
 */
import { describe, expect, test } from "vitest";
import { historyOf } from "../trace/history";
import { isSampling, recordsRead, recordsWritten } from "../trace/report";
import { runsOf } from "./claims.fixture";
import { LESSONS } from "./lessons";
import {
  CACHED_RDDS,
  CHECKPOINTS,
  ELEMENTS_MADE,
  INPUT_PARTITIONS,
  INPUT_READ,
  JOBS,
  LARGEST_FETCH,
  LARGEST_INPUT,
  RECORDS_SHUFFLED,
  RESULT_PARTITIONS,
  SHUFFLES,
  sum,
  TASKS,
} from "./measures";
import { runProgram } from "./run.fixture";
import { programOf } from "./programs";

const when = (holds, phrase) => (holds ? phrase : `FALSE: ${phrase}`);
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
/** The one value that all have. */
const each = (values) => [...new Set(values)].join(" or ");
const counts = (partitions) => partitions.map(({ count }) => count);
const texts = (partitions) =>
  partitions.flatMap(({ elements }) => elements.map(({ text }) => text));
const named = (sizes, test) =>
  sizes.flatMap((size, at) => (test(size) ? `p${at}` : [])).join(" and ");
const empty = ({ sizes }) => sizes.filter((size) => size === 0).length;
const reruns = ({ trace }) =>
  trace.tasks.filter((task) => historyOf(trace).repeatOf(task) === "rerun");
const wideInputs = (run) => run.widths("join").flat().filter(Boolean).length;

/** For each lesson: the right choice of its question, then its phrases. */
const CLAIMS = {
  partitions: ({ read, reveal, solution }) => [
    reveal.printed[0],
    when(read.has(TASKS) === 2, "the boxes p0 and p1"),
    `cut ${read.has(INPUT_READ)} numbers into slices of ${counts(read.madeBy("parallelize")).join(" and ")}`,
    `cut into ${reveal.has(INPUT_PARTITIONS)} partitions`,
    `here ${counts(reveal.madeBy("parallelize"))
      .join(", ")
      .replace(/, (\d)$/, " and $1")} numbers`,
    when(
      texts(reveal.madeBy("parallelize")).join("") === "1234567",
      "Slices keep the order",
    ),
    `numbers, ${solution.printed}, without giving any task more than ${solution.has(LARGEST_INPUT)}`,
    `With ${solution.has(INPUT_PARTITIONS)} partitions`,
  ],
  laziness: ({ read, reveal, challenge, solution }) => [
    reveal.linesWith("squaring"),
    `\`${read.lines[0]}\` comes before all ${read.linesWith("squaring")}`,
    `first ${reveal.trace.actions[0].result.count} squares`,
    `runs ${reveal.has(TASKS)} task, on p${reveal.last[0].partition}`,
    when(!reveal.last[0].partitions[0].exhausted, "reads no further"),
    when(same(challenge.printed, ["9"]), "first square above 5"),
    when(challenge.linesWith("squaring") === 6, "squares every number"),
    `reading only ${solution.has(INPUT_READ)}`,
  ],
  pipelining: ({ read, reveal, challenge, solution }) => [
    reveal.lines[2],
    when(
      read.lines
        .slice(0, 8)
        .every((line, at) => line.startsWith(at % 2 ? "filter" : "map")),
      "lines take turns",
    ),
    `in ${read.stages.length} stage, run by the same ${read.has(TASKS)} tasks`,
    `\`${reveal.lines[0]}\` and \`${reveal.lines[1]}\` both come first`,
    `still ${reveal.stages.length} stage, and \`${reveal.run.output.slice(...reveal.last[1].output).split("\n")[0]}\` belongs to another task`,
    `make ${challenge.has(ELEMENTS_MADE)} elements between them. Same answer with ${solution.has(ELEMENTS_MADE)}`,
    `only the ${sum(counts(solution.madeBy("map")))} numbers`,
  ],
  "narrow-and-wide": ({ read, reveal, challenge }) => [
    reveal.stages.length,
    when(
      same(
        read
          .madeBy("parallelize")
          .filter(({ rdd }) => rdd === 1)
          .map(({ index }) => index),
        [0, 0],
      ),
      "the one partition of `colours` feeds both",
    ),
    when(read.has(SHUFFLES) === 0, `in ${read.stages.length} narrow stage`),
    `${reveal.stages[0].length} tasks write shuffle files, and ${reveal.last.length} task in a new stage`,
    when(challenge.has(SHUFFLES) === 1, "This groups the shirts"),
  ],
  "jobs-stages-tasks": ({ read, reveal, challenge, solution }) => [
    reveal.has(TASKS) - read.has(TASKS),
    `${read.has(JOBS)} job of ${read.stages.length} stages: ${read.stages[0].length} tasks before the shuffle and ${read.last.length} after`,
    when(reveal.has(CACHED_RDDS) === 0, "nothing is cached"),
    when(
      reveal.trace.stages[2].status === "skipped",
      "skips the stage that wrote them",
    ),
    `in ${challenge.has(TASKS)} tasks. Keep both actions, and get down to ${solution.has(TASKS)}`,
    when(challenge.has(SHUFFLES) === 2, "a shuffle of its own"),
    `adds only ${solution.last.length} tasks`,
  ],
  "reduce-by-key": ({ read, reveal, solution }) => [
    reveal.has(RECORDS_SHUFFLED),
    `all ${read.has(RECORDS_SHUFFLED)} records cross the shuffle, only to become ${read.printed.length} totals`,
    when(same(read.printed, reveal.printed), "gives the same totals"),
    `${each(reveal.stages[0].map(recordsWritten))} keys from each of ${reveal.stages[0].length} tasks`,
    `at most ${solution.has(RECORDS_SHUFFLED)} records`,
  ],
  aggregate: async ({ read, reveal, challenge, solution, tryOut }) => {
    const total = Number((await tryOut(["fold(5", "fold(0"])).printed);
    const { zero } = read.trace.jobs[0].merge;
    const { steps } = challenge.trace.jobs[0].merge;
    return [
      reveal.printed[0],
      `add up to ${total}, so folding them from ${zero} should give ${total + Number(zero)}. Spark prints ${read.printed}. Each of the ${read.has(TASKS)} tasks`,
      `With ${reveal.has(TASKS)} partitions for ${reveal.has(INPUT_READ)} numbers`,
      when(empty(reveal) === 1, "one is empty"),
      when(
        reveal.trace.jobs[0].merge.steps[reveal.sizes.indexOf(0)].part === zero,
        "its result is the zero value",
      ),
      `makes ${(reveal.printed[0] - total) / zero} fives`,
      `squares of ${texts(challenge.madeBy("parallelize")).join(" and ")} add up to ${solution.printed}, but this prints ${challenge.printed}`,
      `tasks return ${steps.map(({ part }) => part).join(" and ")}`,
    ];
  },
  "combine-by-key": ({ read, reveal, challenge, solution }) => {
    const ann = ({ run }) => /\(ann,(.*)\)/.exec(run.output)[1];
    return [
      ann(reveal),
      `become \`${ann(read)}\``,
      `cut into ${reveal.has(INPUT_PARTITIONS)} partitions`,
      `Only \`${/\d\+\d/.exec(ann(reveal))[0].replace("+", "` and `")}\` share`,
      `shuffling all ${challenge.has(RECORDS_SHUFFLED)}. Same answer, with at most ${solution.has(RECORDS_SHUFFLED)}`,
    ];
  },
  partitioners: ({ read, reveal, challenge, solution }) => [
    reveal.sizes.length - empty(reveal),
    `${named(read.sizes, (n) => n > 0)} get everything, and ${named(read.sizes, (n) => n === 0)} nothing`,
    when(
      read.stages[0][0].shuffleWrite.blocks
        .flatMap((b) => b.elements)
        .every(({ key, hash }) => hash === Number(key)),
      "a whole number is its own hash",
    ),
    `With ${reveal.sizes.length}, how many`,
    `multiple of ${reveal.sizes.length}, so every remainder is ${reveal.sizes.findIndex(Boolean)}`,
    `while ${empty(reveal)} have nothing`,
    when(
      same(challenge.widths("reduceByKey"), [[true]]),
      "shuffles them again",
    ),
    when(!challenge.trace.rdds[2].partitioner, "forgets the partitioner"),
    when(
      challenge.has(SHUFFLES) - solution.has(SHUFFLES) === 1,
      "one shuffle fewer",
    ),
    when(
      same(solution.widths("reduceByKey"), [[false]]),
      "`reduceByKey` is narrow",
    ),
  ],
  coalesce: async ({ read, reveal, challenge, solution, tryOut }) => [
    when(empty(reveal) > 0 && empty(reveal) < 5, "Some get none"),
    when(
      read.has(SHUFFLES) === 0,
      `${read.has(INPUT_PARTITIONS)} become ${read.sizes.length} with no shuffle`,
    ),
    when(read.sizes[0] !== read.sizes[1], "sizes are uneven"),
    `would leave ${(await tryOut(["coalesce(2)", "coalesce(6)"])).sizes.length}`,
    `the ${reveal.has(RECORDS_SHUFFLED)} numbers are dealt to ${reveal.sizes.length} partitions`,
    `leaves ${empty(reveal)} partitions empty`,
    `${challenge.has(INPUT_PARTITIONS)} partitions are too many. End with ${challenge.has(RESULT_PARTITIONS)}`,
    `only ${solution.has(TASKS)} tasks`,
  ],
  sorting: ({ read, reveal, challenge, solution }) => [
    reveal.has(JOBS),
    when(
      isSampling(read.trace.jobs[0]),
      "runs a job at once to sample the keys",
    ),
    `There are ${read.has(JOBS)} jobs`,
    `chooses the bound ${read.trace.jobs[0].chose.bounds}`,
    when(
      read.has(INPUT_READ) === 2 * read.printed.length,
      "the input is read twice",
    ),
    when(
      reveal.has(SHUFFLES) === 1,
      `one task sorts all ${reveal.sizes} records`,
    ),
    `the ${challenge.printed.length} fastest. Same answer, in ${solution.has(JOBS)} job`,
  ],
  "set-operations": async ({ read, reveal, challenge, solution, tryOut }) => {
    const both = await tryOut(["union", "intersection"], ["3, 4", "1, 1"]);
    return [
      reveal.printed.toSorted().join(" "),
      `${read.trace.rdds[0].partitions} and ${read.trace.rdds[1].partitions} make ${read.sizes.length}`,
      when(read.has(SHUFFLES) === 0, "nothing is shuffled"),
      when(read.printed.length === read.has(INPUT_READ), "duplicates stay"),
      when(same(both.printed, ["1"]), "would keep just one of each"),
      `Both take ${each([reveal.has(SHUFFLES), both.has(SHUFFLES)])} shuffles`,
      `takes ${challenge.has(SHUFFLES)} shuffles. Same answer with ${solution.has(SHUFFLES)}`,
      when(
        solution.has(RECORDS_SHUFFLED) < solution.has(INPUT_READ),
        "drops duplicates within each partition",
      ),
    ];
  },
  joins: ({ read, reveal, challenge, solution }) => [
    when(same(reveal.widths("join")[0], [false, true]), "Only orders"),
    when(
      read.printed.every((line) => /^\([13],/.test(line)),
      "drops a key that only one side has",
    ),
    when(
      same(read.widths("join").at(-1), [false]),
      "Its own dependency is one-to-one",
    ),
    `it is ${read.widths("join").length} RDDs. The first, a \`${read.trace.rdds[2].className}\``,
    when(wideInputs(read) === 2, "it shuffles both"),
    `in ${challenge.has(SHUFFLES)} shuffles`,
    when(
      challenge.has(SHUFFLES) - solution.has(SHUFFLES) === 1,
      "one shuffle fewer",
    ),
    when(
      same(solution.widths("join")[0], [true, false]),
      "The totals now stay",
    ),
  ],
  "huge-joins": ({ read, reveal, challenge, solution }) => [
    reveal.has(RECORDS_SHUFFLED),
    when(
      wideInputs(read) === 0,
      `pay ${read.has(SHUFFLES)} shuffles up front, and then every join of them is narrow`,
    ),
    `see ${named(read.sizes, (n) => n > 1)} in Shuffles: a popular page sends ${Math.max(...read.sizes)} of the ${sum(read.sizes)} clicks`,
    when(
      same(
        reveal.trace.events
          .filter(({ type }) => type === "broadcastSent")
          .map(({ executor }) => executor),
        [1, 2],
      ),
      "Each executor is sent the pages once",
    ),
    `its even ${each(reveal.sizes)}`,
    `fetches ${challenge.has(LARGEST_FETCH)} records`,
    when(solution.has(LARGEST_FETCH) <= 6, "none fetches more than 6"),
    `every task fetches ${each(solution.last.map(recordsRead))} records`,
  ],
  closures: ({ read, reveal, solution }) => [
    when(reveal.run.problem, "It fails"),
    `up to ${each(read.last.map(({ changedCopies }) => changedCopies[0].after))}`,
    `the driver's stays ${read.printed[1].replace("seen: ", "")}`,
    when(
      read.trace.closures[0].captures.some(
        ({ name, text }) => name === "factor" && text === "10",
      ),
      "used to carry a number",
    ),
    `\`${reveal.run.problem.message}\``,
    when(reveal.has(JOBS) === 0, "before any job runs"),
    when(/scale/.test(reveal.run.problem.advice), "Output shows the chain"),
    `print \`${solution.printed[1]}\``,
  ],
  accumulators: ({ read, reveal, solution }) => {
    const updates = read.last.flatMap((task) => task.accumulators);
    return [
      reveal.printed.at(-1).replace("faulty: ", ""),
      `each task adds ${each(updates.map(({ added }) => added))}, which makes ${updates.at(-1).total}`,
      when(
        reveal.has(INPUT_READ) === 2 * read.has(INPUT_READ),
        "Each action computes `clean` again",
      ),
      when(
        solution.madeBy("map").length === 4,
        `print \`${solution.printed.at(-1)}\`, even if \`clean\` is computed again`,
      ),
    ];
  },
  cache: ({ read, reveal, challenge, solution }) => [
    reveal.linesWith("squaring"),
    `has ${read.linesWith("squaring")} \`squaring\` lines for ${read.printed[0]} numbers`,
    when(
      same(
        reveal.trace.events.map(({ type, job }) => `${type} ${job}`),
        ["blockStored 1", "blockStored 1"],
      ),
      "the second computes them again and keeps them",
    ),
    when(
      challenge.has(CACHED_RDDS) === 2 &&
        sum(counts(challenge.madeBy("map"))) === 8,
      "Two RDDs are cached here, and still every number is squared twice",
    ),
    when(
      sum(counts(solution.madeBy("map"))) === 4,
      `Square each once, and cache only ${solution.has(CACHED_RDDS)} RDD`,
    ),
    when(
      solution.last.every(({ partitions }) => partitions.at(-1).source),
      "The second job reads the green blocks",
    ),
  ],
  recovery: async ({ read, reveal, challenge, solution }, lesson, language) => {
    const loss = ({ trace }) => historyOf(trace).losses[0];
    const program = programOf(lesson, "read", language);
    const unharmed = await runProgram({
      ...program,
      settings: { ...program.settings, kills: [] },
    });
    return [
      reruns(reveal).length,
      when(
        loss(read).afterTasks === read.trace.stages[0].tasks,
        `executor ${loss(read).executor} is killed after the ${loss(read).afterTasks} map tasks`,
      ),
      when(
        read.trace.tasks.some(({ failure }) => failure?.shuffle === 0),
        "a fetch fails",
      ),
      `just ${reruns(read).length} map task runs again`,
      when(read.run.output === unharmed.output, "the same as without the kill"),
      when(
        loss(reveal).afterTasks === loss(read).afterTasks,
        `Executor ${loss(reveal).executor} is killed instead, at the same moment`,
      ),
      `tasks for ${reruns(reveal)
        .map(({ partition }) => `p${partition}`)
        .join(" and ")}`,
      when(
        loss(challenge).afterTasks === challenge.stages[0].length,
        `Executor ${loss(challenge).executor} dies between these jobs`,
      ),
      `so ${challenge.has(INPUT_READ)} input records are read, not ${solution.has(INPUT_READ)}`,
      when(
        solution.trace.events.some(({ cause }) => cause === "replica"),
        "has a replica",
      ),
    ];
  },
  checkpoint: ({ read, reveal, challenge, solution }) => [
    when(reveal.has(CHECKPOINTS) === 0, "Never"),
    `${read.has(JOBS)} jobs for ${read.trace.actions.length} actions`,
    when(
      read.trace.jobs[1].purpose === "checkpoint",
      "after `count`, a job of its own",
    ),
    when(
      read.last.every(({ partitions }) =>
        partitions.some(({ source }) => source?.place === "checkpoint"),
      ),
      "lineage cut here",
    ),
    when(
      reveal.has(INPUT_READ) === 8,
      `${reveal.has(JOBS)} jobs run, each through the whole lineage`,
    ),
    `so ${challenge.has(INPUT_READ)} input records are read. Keep the checkpoint, and read only ${solution.has(INPUT_READ)}`,
  ],
  pagerank: ({ read, reveal, challenge, solution }) => [
    reveal.has(SHUFFLES),
    `both rounds run in ${read.has(JOBS)} job`,
    when(wideInputs(read) === 0, "every join is narrow"),
    `leaves ${read.has(SHUFFLES)} shuffles`,
    `With ${reveal.widths("reduceByKey").length} rounds`,
    when(wideInputs(reveal) === 0, "The links never move again"),
    `there are ${challenge.has(SHUFFLES)} shuffles. Keep the step, and get back to ${solution.has(SHUFFLES)}`,
    when(
      challenge
        .widths("join")
        .filter((inputs) => inputs.length === 2)
        .every(([links]) => links),
      "shuffled again in every round",
    ),
  ],
};

describe.each(["ts", "scala"])("in %s", (language) => {
  test.each(LESSONS)("all that $id says is so in its runs", async (lesson) => {
    const { text, question, challenge } = lesson;
    const runs = await runsOf(lesson, language);
    const [answer, ...phrases] = await CLAIMS[lesson.id](
      runs,
      lesson,
      language,
    );
    const prose = [
      text,
      question.text,
      question.why,
      challenge.text,
      challenge.hint,
      challenge.why,
    ].join("\n");

    expect(String(answer)).toBe(question.answer);
    expect(phrases.filter((phrase) => !prose.includes(phrase))).toEqual([]);
    const unclaimed = phrases
      .reduce((rest, phrase) => rest.replace(phrase, "…"), prose)
      .replace(/`[^`]*`/g, "…");
    expect(unclaimed.match(/.{0,20}\d.{0,20}/g)).toBeNull();
  });
});
