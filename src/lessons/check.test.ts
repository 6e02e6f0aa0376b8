import { describe, expect, test } from "vitest";
import { check } from "./check";
import { LESSONS } from "./lessons";
import { edited, programOf } from "./programs";
import { runProgram } from "./run.fixture";

const byId = (id) => LESSONS.find((lesson) => lesson.id === id);

/** The conditions that a program leaves unmet, each with what it did instead. */
async function unmet(lesson, program) {
  const findings = await check(
    lesson,
    program,
    await runProgram(program),
    runProgram,
  );
  return findings
    .filter(({ isMet }) => !isMet)
    .map(({ wanted, found }) => `${wanted} / ${found}`);
}

function attempt(id, step, edits, language = "scala") {
  const program = programOf(byId(id), step, language);
  return unmet(byId(id), {
    ...program,
    code: edited(program.code, edits, language),
  });
}

/** Programs that print the right answer without earning it, made from the model solution. */
function cheats({ challenge }, { code, language }) {
  const lines = challenge.prints.map((line) => JSON.stringify(line));
  const prints = lines.map((line) => `println(${line});\n`).join("");
  const list = language === "ts" ? `[${lines}]` : `Seq(${lines})`;
  const forEach = language === "ts" ? "forEach" : "foreach";
  const mute =
    language === "ts"
      ? "const hush = (_: unknown) => {};"
      : "def hush(x: Any): Unit = ()";
  const keepsData = `// ${challenge.otherData[0]}\n`;
  return {
    "a literal": keepsData + prints,
    "an RDD of the answer": `${keepsData}sc.parallelize(${list}, 2).collect().${forEach}(println)`,
    "the work, then a literal": `${mute}\n${code.replaceAll("println", "hush")}\n${prints}`,
  };
}

describe.each(["ts", "scala"])("in %s", (language) => {
  describe.each(LESSONS)("$id", (lesson) => {
    const solution = programOf(lesson, "solution", language);

    test.each([2, 3])(
      "is solved by its solution on %i executors",
      async (executors) => {
        const settings = { ...solution.settings, executors };
        expect(await unmet(lesson, { ...solution, settings })).toEqual([]);
      },
    );

    test("is not solved by its start, nor by no program", async () => {
      expect(
        await unmet(lesson, programOf(lesson, "challenge", language)),
      ).not.toEqual([]);
      expect(await unmet(lesson, { ...solution, code: "" })).not.toEqual([]);
    });

    test.each(Object.entries(cheats(lesson, solution)))(
      "is not solved by %s",
      async (_, code) => {
        const faults = await unmet(lesson, { ...solution, code });
        expect(faults).not.toEqual([]);
        // The cheat itself must be sound: it runs, and prints the answer.
        expect(faults.join("\n")).not.toMatch(
          /^(Runs to its end|Prints the answer)/m,
        );
      },
    );
  });
});

test("feedback names each unmet condition, with the run's own numbers", async () => {
  expect(await attempt("partitions", "challenge", [])).toEqual([
    "Prints the answer / the driver prints `6 22` in place of `28`",
    "Largest input partition: at most 2 / this run has 4",
  ]);
  expect(await attempt("joins", "challenge", [])).toEqual([
    "Shuffles: at most 2 / this run has 3",
  ]);
  expect(await attempt("closures", "challenge", [])).toEqual([
    "Runs to its end / this run fails, and Output says why",
  ]);
});

test.each([
  [
    "a constant in a task",
    "aggregate",
    "solution",
    [["(a, b) => a + b", "(a, b) => 13"]],
    /^Works on other data \/ with `2, 5` for `2, 3` it prints `13`, not `29`$/,
  ],
  [
    "changing the data",
    "laziness",
    "solution",
    [["1, 2, 3", "1, 1, 3"]],
    /keep `2, 3` in the data/,
  ],
  [
    "deleting data",
    "reduce-by-key",
    "solution",
    [['("egg", 3), ', ""]],
    /from 7 of the 8 input records/,
  ],
  [
    "working on the driver",
    "sorting",
    "solution",
    [["takeOrdered(3)", "collect().sorted.take(3)"]],
    /no action returns just/,
  ],
  [
    "the wrong order",
    "sorting",
    "solution",
    [["takeOrdered(3)", "takeOrdered(3).reverse"]],
    /another order/,
  ],
  [
    "printing more",
    "aggregate",
    "solution",
    [["println(total)", "println(total); println(0)"]],
    /also prints `0`/,
  ],
  [
    "one partition",
    "reduce-by-key",
    "solution",
    [[")), 2)", ")), 1)"]],
    /Input partitions: at least 2/,
  ],
  [
    "deleting partitionBy",
    "partitioners",
    "challenge",
    [[".partitionBy(new HashPartitioner(3))", ""]],
    /Keeps `partitionBy`/,
  ],
  [
    "deleting the checkpoint",
    "checkpoint",
    "solution",
    [[".checkpoint()", ""]],
    /Reliable checkpoints/,
  ],
  [
    "halving the count",
    "accumulators",
    "challenge",
    [["faulty.value", "faulty.value / 2"]],
    /no action returns just `2`/,
  ],
  [
    "dodging the kill",
    "recovery",
    "challenge",
    [["), 2)", "), 1)"]],
    /Executors lost midway/,
  ],
])("%s does not pass", async (_, id, step, edits, reason) => {
  expect((await attempt(id, step, edits)).join("\n")).toMatch(reason);
});

test.each([
  [
    "aggregate",
    "challenge",
    [
      ["nums.fold", "nums.map(n => n * n).fold"],
      ["sum + n * n", "sum + n"],
    ],
  ],
  [
    "partitions",
    "challenge",
    [
      [", 2)", ", 7)"],
      ['collect().mkString(" ")', "sum()"],
    ],
  ],
  ["laziness", "challenge", [["collect().head", "take(1).head"]]],
  [
    "reduce-by-key",
    "challenge",
    [["groupByKey().mapValues(_.max)", "foldByKey(0)(_ max _)"]],
  ],
  ["reduce-by-key", "solution", [["collect()", "collectAsMap()"]]],
  [
    "closures",
    "challenge",
    [
      ["var seen = 0", "val f = scale.factor"],
      ["seen += 1", ""],
      ["n * scale.factor", "n * f"],
      ["+ seen", "+ nums.count()"],
    ],
  ],
  [
    "accumulators",
    "challenge",
    [["faulty.value", "readings.filter(_ < 0).count()"]],
  ],
  [
    "huge-joins",
    "challenge",
    [
      [
        "clicks.join(pages, 3)",
        "clicks.map(c => (c._1 * 2 + c._2 % 2, c._2)).join(pages.flatMap(p => (0 to 1).map(s => (p._1 * 2 + s, p._2))), 4)",
      ],
    ],
  ],
])("another honest answer to %s passes", async (id, step, edits) => {
  expect(await attempt(id, step, edits)).toEqual([]);
});
