import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { runToEnd } from "../../cluster/run.fixture";
import { pipeline } from "../../engine/pipelines.fixture";
import { trailOf } from "../../trace/element-trail";
import { extentOf } from "../../trace/moment";
import { lossAt } from "../../trace/partition-lineage";
import { reportLoss } from "../tracing/loss-report";
import { opaqueCalls, storyOf } from "../tracing/story";
import { buildFlow } from "./build";
import { markLoss } from "./loss-marks";
import { chipsOf } from "./model";
import { markTrail } from "./trail-marks";

const columnsOf = (flow) => flow.stages.flatMap((stage) => stage.columns);
const chipsIn = (flow) =>
  columnsOf(flow).flatMap(({ boxes }) => boxes.flatMap(chipsOf));
const textOf = ({ part }) => part.element?.text ?? "more";

/** Traces the first chip with that text, in the first job that has one, and marks the last job. */
async function traced(source, text) {
  const { trace } = await runToEnd(source);
  const flows = trace.jobs.map((job) => buildFlow(trace, job));
  const { element } = flows
    .flatMap(chipsIn)
    .find((chip) => chip.element.text === text);
  const trail = trailOf(trace, { kind: "element", element: element.id });
  const story = storyOf(trace, trail).map(
    ({ kind, title, elements }) =>
      `${title} ${kind} ${elements.map((each) => each.element.text).join(" ")}`,
  );
  return { trace, trail, story, ...markTrail(trace, flows.at(-1), trail) };
}

test("just the chips of a trail are lit, and its links are those that the animation takes", () =>
  fc.assert(
    fc.asyncProperty(pipeline, fc.nat(), async ({ source }, pick) => {
      const { trace } = await runInline(source);
      const flow = buildFlow(trace, trace.jobs.at(-1));
      const chips = chipsIn(flow);
      fc.pre(chips.length > 0);
      const { id } = chips[pick % chips.length].element;
      const trail = trailOf(trace, { kind: "element", element: id });
      const { spots, links } = markTrail(trace, flow, trail);
      const isLit = (chip) => trail.elements.has(chip.element.id);
      const place = (chip) => chips.indexOf(chip);
      expect(
        spots.flatMap(({ part }) => (part.element ? place(part) : [])).sort(),
      ).toEqual(chips.filter(isLit).map(place).sort());
      const drawn = links
        .filter(({ from, to }) => from.part.element && to.part.element)
        .map(({ from, to }) => `${from.part.element.id} ${place(to.part)}`);
      const flown = chips
        .filter(isLit)
        .flatMap((chip) =>
          chip.sources
            .filter((source) => isLit(source.chip))
            .map((source) => `${source.chip.element.id} ${place(chip)}`),
        );
      expect(new Set(drawn)).toEqual(new Set(flown));
      expect(storyOf(trace, trail).some(({ isStart }) => isStart)).toBe(true);
    }),
    { seed: 1, numRuns: 50 },
  ));

test("a join's match is linked to just the two elements that it pairs", async () => {
  const { story, links } = await traced(
    `sc.parallelize([[1, "a"], [1, "b"]], 1).join(sc.parallelize([[1, "x"], [1, "y"]], 1)).collect();`,
    "(1,(b,x))",
  );
  expect(
    links.filter(({ ribbon }) => ribbon).map(({ from }) => textOf(from)),
  ).toEqual(["(1,b)", "(1,x)"]);
  expect(story).toEqual([
    "parallelize made (1,b)",
    "parallelize made (1,x)",
    "shuffle write shuffled (1,b) (1,x)",
    "join made (1,(b,x))",
    "collect taken (1,(b,x))",
  ]);
});

test.each([
  ["filter", `r.map((n) => n).filter((n) => n > 1)`, "1"],
  ["flatMap", `r.flatMap((n) => (n > 1 ? [n] : []))`, "1"],
  ["join", `r.keyBy((n) => n).join(sc.parallelize([[2, 2]]))`, "(1,1)"],
  ["intersection", `r.intersection(sc.parallelize([2]))`, "(1,null)"],
  ["subtract", `r.subtract(sc.parallelize([1]))`, "(1,null)"],
])("what %s drops is marked there", async (method, chain, last) => {
  const { drops, story } = await traced(
    `const r = sc.parallelize([1, 2]); ${chain}.collect();`,
    "1",
  );
  expect(drops.map(({ column, from }) => [column.title, textOf(from)])).toEqual(
    [[method, last]],
  );
  expect(story.at(-1)).toContain(`${method} dropped`);
});

test("mapPartitions ties a partition's elements in a bundle, with no link through it", async () => {
  const { trace, trail, links, bundles } = await traced(
    `sc.parallelize([1, 2, 3, 4], 2).mapPartitions((part) => [...part].map((n) => n * 10)).collect();`,
    "30",
  );
  expect(links).toEqual([]);
  expect(
    bundles.map(({ ways, to }) => [
      ways.map(({ from }) => textOf(from)),
      to.map(textOf),
    ]),
  ).toEqual([[["3", "4"], ["30"]]]);
  expect(opaqueCalls(trace, trail).map(({ method }) => method)).toEqual([
    "mapPartitions",
  ]);
});

test.each(["", ".cache()", ".distinct()"])(
  "an element is followed into a later job, through r%s",
  async (keep) => {
    const { trail, spots, story } = await traced(
      `const r = sc.parallelize([1, 2])${keep}; r.count(); sc.parallelize([1]).count(); r.map((n) => -n).collect();`,
      "1",
    );
    expect(trail.jobs.map(({ id }) => id)).toEqual([0, 2]);
    expect(spots.map(textOf)).toContain("-1");
    expect(spots.map(textOf)).not.toContain("-2");
    expect(story.filter((step) => step.includes("taken"))).toEqual([
      "count taken 1",
      "collect taken -1",
    ]);
  },
);

test("a sort's look at the keys neither drops an element nor hides its links", async () => {
  const { trace, trail, story } = await traced(
    `sc.parallelize([[2, 0], [1, 0]]).sortByKey().collect();`,
    "(2,0)",
  );
  expect(opaqueCalls(trace, trail)).toEqual([]);
  expect(story).toEqual([
    "parallelize made (2,0)",
    "shuffle write shuffled (2,0)",
    "sortByKey made (2,0)",
    "collect taken (2,0)",
  ]);
});

test("elements without a chip light the row that stands for them", async () => {
  const { spots } = await traced(
    `sc.range(0, 40, 1, 40).keyBy(() => 0).reduceByKey((a, b) => a + b, 1).collect();`,
    "(0,780)",
  );
  expect(
    spots
      .filter(({ box }) => box.folded)
      .map(({ elements }) => elements.length),
  ).toEqual([37, 37, 37]);
});

test("a lost partition costs what the executors do not hold at that moment", async () => {
  const { trace } = await runInline(
    `sc.parallelize([1, 2], 2).keyBy((n) => n).cache().groupByKey(2).keys().count();`,
  );
  const flow = buildFlow(trace, trace.jobs[0]);
  const at = (moment, rdd) => {
    const loss = lossAt(
      trace,
      { rdd, partition: 1 },
      extentOf(trace, flow.job)[moment],
    );
    const roles = markLoss(flow, loss);
    const marks = columnsOf(flow).map(({ boxes }) =>
      boxes.map((box) => roles.get(box)?.[0] ?? "-").join(""),
    );
    return [marks.join(" "), reportLoss(trace, loss).summary];
  };
  expect(at("end", 3)).toEqual([
    "-- -- kk -a -a",
    "Spark would compute 2 partitions, starting from shuffle files that are still there.",
  ]);
  expect(at("start", 3)).toEqual([
    "aa aa aa -a -a",
    "Spark would compute 6 partitions, starting from the source. That takes 2 map tasks whose files do not exist at this point.",
  ]);
  expect(at("end", 1)[0]).toBe("-a -a -- -- --");
});

test.each([
  ["r.persist(StorageLevel.MEMORY_ONLY_2)", "each have a copy"],
  ["r.checkpoint()", "read from its checkpoint"],
  ["r.cache()", "would compute 2 partitions"],
])("after %s, losing a partition says: %s", async (keep, told) => {
  const { trace } = await runInline(
    `sc.setCheckpointDir("c"); const r = sc.parallelize([1], 1).map(String); ${keep}; r.count();`,
  );
  const { end } = extentOf(trace, trace.jobs.at(-1));
  expect(
    reportLoss(trace, lossAt(trace, { rdd: 1, partition: 0 }, end)).summary,
  ).toContain(told);
});
