import { expect, test } from "vitest";
import { runToEnd } from "../../cluster/run.fixture";
import { plainText } from "../phrase.fixture";
import { whyItWentThere } from "./placement";

/** What is said of each shuffled element, by its text. */
async function reasons(source) {
  const { trace } = await runToEnd(source);
  return Object.fromEntries(
    trace.tasks.flatMap((task) =>
      (task.shuffleWrite?.blocks ?? []).flatMap((block) =>
        block.elements.map((element) => [
          element.text,
          plainText(whyItWentThere(trace, task, block, element)),
        ]),
      ),
    ),
  );
}

test("a hashed key is told its hash, its remainder and its trip", async () => {
  const said = await reasons(
    `sc.parallelize([["sun", 1], [-7, 1], ["sun", 2], [-3, 1]], 2).groupByKey(3).count();`,
  );
  expect(said["(sun,1)"]).toBe(
    "The key sun has the hash 114252, and 114252 mod 3 = 0, so it goes to p0, like every record with that key. It stays on executor 1.",
  );
  expect(said["(sun,2)"]).toContain("travels from executor 2 to executor 1.");
  expect(said["(-7,1)"]).toContain(
    "-7 % 3 = -1. A negative remainder has 3 added, which makes 2, so it goes to p2",
  );
  expect(said["(-3,1)"]).toContain("-3 mod 3 = 0, so it goes to p0");
});

test.each([true, false])(
  "a sorted key lies between the bounds that are named (ascending: %s)",
  async (ascending) => {
    const said = await reasons(
      `sc.range(0, 60).map((n) => [n, 0]).sortByKey(${ascending}, 20).count();`,
    );
    expect(Object.keys(said).length).toBeGreaterThan(50);
    for (const sentence of Object.values(said)) {
      const number = (pattern, otherwise) =>
        Number(pattern.exec(sentence)?.[1] ?? otherwise);
      const key = number(/key (\d+)/);
      expect(sentence).toContain("the bound");
      expect(key).toBeGreaterThan(number(/is above the bound (\d+)/, -1));
      expect(key).toBeLessThanOrEqual(number(/not above the bound (\d+)/, 60));
    }
    expect(said["(0,0)"]).toContain(
      ascending ? "goes to p0." : "goes to p19: the order is descending",
    );
  },
);

test("a dealt element is told where its partition's deal began", async () => {
  const said = Object.values(
    await reasons(`sc.parallelize([..."abc"], 1).repartition(5).count();`),
  );
  const start = Number(/starts at p(\d)/.exec(said[0])[1]);
  ["1st", "2nd", "3rd"].forEach((place, turn) =>
    expect(said.find((text) => text.includes(`Its ${place}`))).toContain(
      `goes to p${(start + turn) % 5}.`,
    ),
  );
});

test("the program's own partitioner is named, and an unread block is said to be", async () => {
  const said = await reasons(`
    class Parity extends Partitioner {
      numPartitions() { return 2; }
      getPartition(key) { return key % 2; }
    }
    sc.parallelize([[2, "a"], [3, "b"]], 1).partitionBy(new Parity()).first();`);
  expect(said["(3,b)"]).toBe(
    "Your partitioner Parity was asked about the key 3, and answered 1, so it goes to p1. It was written on executor 1, and no task read it.",
  );
});
