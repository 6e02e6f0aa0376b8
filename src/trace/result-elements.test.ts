import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { ElementGraph } from "./element-graph";
import { elementsBehind } from "./result-elements";

test.each([
  ["collect()", 3, "d4"],
  ["filter(([k]) => k !== 'a').take(3)", 2, "d4"],
  ["first()", 0, "a1"],
  ["top(2)", 1, "c3"],
  ["values().max()", 0, "a5"],
  ["countByKey()", 2, "a1 a5"],
  ["keys().countByValue()", 2, "a1 a5"],
  ["reduceByKeyLocally(Math.max)", 0, "a1 a5"],
  ["values().sum()", 0, "a1 a5 b2 c3 d4"],
  ["sortByKey(false).collect()", 1, "c3"],
])("of %s, item %i comes from %s", async (action, item, sources) => {
  const { trace } = await runInline(
    `sc.parallelize([..."abcda"].map((k, i) => [k, i + 1]), 3).${action};`,
  );
  const graph = new ElementGraph(trace);
  const { ends } = graph.upstream(
    elementsBehind(trace, trace.actions[0], item),
  );
  expect(
    ends
      .map((id) => graph.locate(id).element.text.replace(/\W/g, ""))
      .sort()
      .join(" "),
  ).toBe(sources);
});
