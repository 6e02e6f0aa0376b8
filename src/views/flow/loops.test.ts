import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { layOut } from "./layout";
import { loopsOf } from "./loops";
import { sceneOf } from "./scene";
import { expectTidy, ROOM } from "./scene.fixture";

async function looped(rounds, body, settings) {
  const { trace } = await runInline(
    `const side = sc.parallelize([[1, 1], [2, 2]]).reduceByKey((a) => a); let r = side;
     for (let i = 0; i < ${rounds}; i++)
       r = ${body};
     r.count();`,
    settings,
  );
  return sceneOf(trace, trace.jobs[0]);
}

const SHUFFLE = `r.map((x) => x).reduceByKey((a) => a)`;
const sizes = ({ flow }) =>
  loopsOf(flow).map(({ model, rounds }) => [model.length, rounds.length]);

test.each([
  [10, SHUFFLE, [[1, 8]]],
  [4, SHUFFLE, []],
  [6, `${SHUFFLE}.repartition(2)`, [[2, 4]]],
  [8, `side.join(r.map((x) => x)).mapValues(([a]) => a)`, [[1, 6]]],
])("%i rounds of %s fold as %j", async (rounds, body, expected) => {
  const scene = await looped(rounds, body);
  expect(sizes(scene)).toEqual(expected);
  for (const { lines } of loopsOf(scene.flow)) expect(lines).toEqual([3, 3]);
  expectTidy(scene);
});

test("a folded loop is as wide after 20 rounds as after 10, and unfolds to all its stages", async () => {
  const [ten, twenty] = [await looped(10, SHUFFLE), await looped(20, SHUFFLE)];
  expect(layOut(twenty.flow, ROOM).width).toBeLessThan(
    layOut(ten.flow, ROOM).width + 10,
  );
  const { folded, tags } = layOut(twenty.flow, ROOM, false);
  expect([folded.size, tags.size]).toEqual([0, 21]);
});

test("a round that lost work is never folded away", async () => {
  const { flow } = await looped(14, SHUFFLE, {
    kills: [{ executor: 1, after: 14 }],
  });
  const folded = loopsOf(flow).flatMap(({ stages }) => [...stages]);
  expect(flow.stages.some(({ reruns }) => reruns > 0)).toBe(true);
  expect(folded.length).toBeGreaterThan(0);
  expect(folded.filter(({ reruns }) => reruns > 0)).toEqual([]);
});

test("a round is not folded away if a task failed in a stage that feeds it from the side", async () => {
  const { trace, problem } = await runInline(`{
    const sc = new SparkContext(new SparkConf().setMaster("local[2,3]").setAppName("a"));
    let r = sc.parallelize([[1, 1]]);
    for (let i = 0; i < 12; i++) {
      const side = sc.parallelize([[1, i]]).map((pair) => {
        if (pair[1] === 6 && TaskContext.get().attemptNumber() === 0) throw new Error("no");
        return pair;
      });
      r = r.join(side).map(([key]) => [key, 1]);
    }
    r.count();
  }`);
  expect(problem).toBeUndefined();
  const { flow } = sceneOf(trace, trace.jobs[0]);
  const folded = loopsOf(flow).flatMap(({ stages }) => [...stages]);
  const hasFailure = ({ tasks }) => tasks.some(({ failure }) => failure);
  expect(flow.stages.some(hasFailure)).toBe(true);
  expect(folded.length).toBeGreaterThan(0);
  expect(folded.some(hasFailure)).toBe(false);
});
