import { expect, test } from "vitest";
import { runToEnd } from "../cluster/run.fixture";
import { adviceFor } from "../trace/advice";
import { report } from "../trace/report";
import { wordAdvice } from "./advice-wording";
import { plainText } from "./phrase.fixture";

async function advised(source, language = "ts") {
  const { trace, output } = await runToEnd(source, { language });
  const all = adviceFor(trace).map((advice) => {
    const { text, ...rest } = wordAdvice(trace, advice, language);
    return { ...rest, text: plainText(text) };
  });
  return { all, output, trace };
}

const PROGRAMS = {
  ts: (middle) =>
    `sc.range(0, 8).map((n) => [n % 2, n * n])${middle}.collect().forEach(println);`,
  scala: (middle) =>
    `sc.parallelize(0 until 8).map(n => (n % 2, n * n))${middle}.collect().foreach(println)`,
};

test.each([
  ["ts", "(g) => g.reduce((a, b) => a + b)"],
  ["ts", "(g) => g.length"],
  ["ts", "(g) => Math.max(...g)"],
  ["ts", "(g) => Math.min(...g)"],
  ["ts", "(g) => g.reduce((a, b) => a + b) / g.length"],
  ["scala", "_.sum"],
  ["scala", "_.size"],
  ["scala", "_.max"],
  ["scala", "_.min"],
  ["scala", "g => g.sum.toDouble / g.size"],
])(
  "in %s, the fix for %s prints the same and sends what was promised",
  async (language, reducer) => {
    const program = PROGRAMS[language];
    const before = await advised(
      program(`.groupByKey().mapValues(${reducer})`),
      language,
    );
    const [{ text, fix }] = before.all;
    const after = await advised(program(fix), language);
    const sent = report(after.trace).jobs[0].stages[0].shuffleRecordsWritten;
    expect(after).toMatchObject({ all: [], output: before.output });
    expect(text).toContain("groupByKey shuffled 8 records");
    expect(text).toContain(`at most ${sent}.`);
  },
);

test.each([
  [
    "ts",
    (salt) =>
      `sc.range(0, 60).map((n) => [n < 55 ? 7 : n, n])${salt}.groupByKey(4).count();`,
  ],
  [
    "scala",
    (salt) =>
      `sc.parallelize(0 until 60).map(n => (if (n < 55) 7 else n, n))${salt}.groupByKey(4).count()`,
  ],
])(
  "in %s, the salt that is advised for a hot key ends the skew",
  async (language, program) => {
    const [{ title, text, fix }] = (await advised(program(""), language)).all;
    expect(title).toBe("Partition 3 is skewed");
    expect(text).toContain("It got 57 of the 60 records (95%)");
    expect(text).toContain("The key 7 has 55 of them");
    expect((await advised(program(fix), language)).all).toEqual([]);
  },
);

test("skew with no hot key is put down to the remainders", async () => {
  const { all } = await advised(
    `sc.range(0, 20).keyBy((n) => 4 * n).groupByKey(4).count();`,
  );
  expect(all[0].text).toContain("another number of partitions, such as 5");
});

test("an RDD that a sort computes twice is told why, and what to write", async () => {
  const { all } = await advised(
    `const pairs = sc.range(0, 9).map((n) => [n, n]); pairs.sortByKey().count();`,
  );
  expect(all).toEqual([
    {
      title: "pairs is computed twice",
      text: expect.stringContaining(
        "by jobs 0 and 1. Job 0 is the one that sortByKey runs",
      ),
      fix: "pairs.cache();",
    },
  ]);
});

test("a dropped partitioner names the shuffle that it cost", async () => {
  const { all } = await advised(
    `sc.range(0, 6).keyBy((n) => n).groupByKey(2).map(([k, v]) => [k, v])\n.groupByKey().count();`,
  );
  expect(all[0].text).toContain("groupByKey on line 2 shuffled 6 records");
});
