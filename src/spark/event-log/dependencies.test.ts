import fc from "fast-check";
import { expect, test } from "vitest";
import { application, jobStart, rdd, read, stage } from "./log.fixture";

/** An RDD's parents, each with whether it is reached through a shuffle. */
type Node = { name: string; edges: [parent: number, isWide: boolean][] };

/** The stages that Spark's scheduler makes for the last RDD, as the log would list them. */
function stagesOf(nodes: Node[]) {
  const stages: ReturnType<typeof stage>[] = [];
  const ofShuffle = new Map<string, number>();
  const make = (last: number): number => {
    const [members, parents] = [new Set([last]), [] as number[]];
    for (const id of members)
      nodes[id].edges.forEach(([parent, isWide], side) => {
        if (!isWide) return members.add(parent);
        const key = `${id} ${side}`;
        if (!ofShuffle.has(key)) ofShuffle.set(key, make(parent));
        parents.push(ofShuffle.get(key)!);
      });
    const infos = [...members].map((id) =>
      rdd(
        id,
        nodes[id].edges.map(([parent]) => parent),
        { Name: nodes[id].name },
      ),
    );
    return stages.push(stage(stages.length, infos, parents)) - 1;
  };
  make(nodes.length - 1);
  return stages;
}

async function widths(nodes: Node[]) {
  const { rdds } = await read(application(jobStart(0, stagesOf(nodes))));
  return new Map(
    rdds.map(({ logged, dependencies }) => [
      logged.id,
      dependencies.map((each) => each.logged ?? "narrow"),
    ]),
  );
}

const SOURCE: Node = { name: "ParallelCollectionRDD", edges: [] };

test("a parent that is both in the stage and behind its shuffle is told apart", async () => {
  const found = await widths([
    SOURCE,
    { name: "totals", edges: [[0, true]] },
    {
      name: "UnionRDD",
      edges: [
        [0, false],
        [1, false],
      ],
    },
  ]);
  expect([found.get(1), found.get(2)]).toEqual([
    ["wide"],
    ["narrow", "narrow"],
  ]);
});

test("where names hide which of two readers shuffles, neither is guessed", async () => {
  const found = await widths([
    SOURCE,
    { name: "left", edges: [[0, true]] },
    { name: "right", edges: [[0, false]] },
    {
      name: "UnionRDD",
      edges: [
        [1, false],
        [2, false],
      ],
    },
  ]);
  expect([found.get(1), found.get(2)]).toEqual([["unknown"], ["unknown"]]);
});

test("in any lineage, an edge is never given the wrong width", async () => {
  const step = fc.record({
    kind: fc.constantFrom(
      "MapPartitionsRDD",
      "ShuffledRDD",
      "UnionRDD",
      "CoGroupedRDD",
    ),
    isNamed: fc.boolean(),
    picks: fc.tuple(fc.nat(), fc.nat()),
    wide: fc.tuple(fc.boolean(), fc.boolean()),
  });
  let [known, all] = [0, 0];
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: 3, maxLength: 9 }),
      async (steps) => {
        const nodes = [SOURCE];
        for (const { kind, isNamed, picks, wide } of steps) {
          const count = kind === "UnionRDD" || kind === "CoGroupedRDD" ? 2 : 1;
          const parents = [
            nodes.length - 1 - (picks[0] % Math.min(2, nodes.length)),
            picks[1] % nodes.length,
          ].slice(0, count);
          // A cogroup treats an RDD that it is given twice the same both times.
          const isWide = (parent: number) =>
            kind === "ShuffledRDD" ||
            (kind === "CoGroupedRDD" && wide[parents.indexOf(parent)]);
          nodes.push({
            name: isNamed ? "named" : kind,
            edges: parents.map((parent) => [parent, isWide(parent)]),
          });
        }
        for (const [id, found] of await widths(nodes))
          found.forEach((width, side) => {
            all++;
            if (width === "unknown") return;
            known++;
            expect(width).toBe(nodes[id].edges[side][1] ? "wide" : "narrow");
          });
      },
    ),
    { seed: 8, numRuns: 400 },
  );
  expect(known / all).toBeGreaterThan(0.9);
});
