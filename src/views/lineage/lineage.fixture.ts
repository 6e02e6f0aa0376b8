import { expect } from "vitest";
import type { Trace } from "../../trace/trace";
import { anyOverlap } from "../flow/scene.fixture";
import { right } from "../geometry";
import { FOLDED, lineageOf } from "./graph";
import { layOutLineage } from "./layout";

/** Every RDD and job is in the picture, nothing overlaps, and edges run downward. */
export function expectTidyLineage(trace: Trace, folding = FOLDED): void {
  const graph = lineageOf(trace, folding);
  expect(new Set(graph.nodes.flatMap(({ rdds }) => rdds)).size).toBe(
    trace.rdds.length,
  );
  expect(graph.nodes.flatMap(({ jobs }) => jobs)).toHaveLength(
    trace.jobs.length,
  );
  const { nodes, frames, edges, width, height } = layOutLineage(trace, graph);
  const labels = [...edges.values()].flatMap(({ label }) => label ?? []);
  const outlines = frames.map(({ rect }) => rect);
  const boxes = [...nodes.values()].map(({ rect }) => rect);
  expect(anyOverlap([...boxes, ...labels])).toBe(false);
  for (const [{ frame }, { rect }] of nodes) {
    const around = frames.filter((each) => anyOverlap([each.rect, rect]));
    expect(around.map((each) => each.frame)).toEqual(
      frame === undefined ? [] : [frame],
    );
  }
  expect(anyOverlap(outlines)).toBe(false);
  for (const rect of [...boxes, ...labels, ...outlines]) {
    expect(Math.min(rect.x, rect.y)).toBeGreaterThanOrEqual(0);
    expect(right(rect)).toBeLessThanOrEqual(width);
    expect(rect.y + rect.height).toBeLessThanOrEqual(height);
  }
  for (const { points } of edges.values()) {
    const ys = points.map(([, y]) => Math.round(y));
    expect(ys).toEqual(ys.toSorted((a, b) => a - b));
  }
}
