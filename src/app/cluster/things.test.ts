import { expect, test } from "vitest";
import { condense, describeOutput } from "./things";

const outputs = (stage, count) =>
  Array.from({ length: count }, (_, partition) =>
    describeOutput({ stage, partition }),
  );

test("a short list is left alone", () => {
  expect(condense(outputs(0, 6))).toEqual(outputs(0, 6));
});

test("a long list is counted by stage", () => {
  expect(condense([...outputs(0, 20), ...outputs(1, 1)])).toMatchObject([
    { name: "stage 0", detail: "20 map outputs" },
    { name: "stage 1 · p0" },
  ]);
});
