import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { isWorthRerunning } from "./rerun-limits";

test.each([
  ["sc.range(0, 100).count()", 100, true],
  ["const broken = (", 100, true],
  ["sc.range(0, 100).count()", 6000, false],
  ["sc.range(0, 100001).count()", 100, false],
  ["sc.range(0, 1, 1, 401).count()", 100, false],
  [`println("x".repeat(30000))`, 100, false],
])("%s, after %i ms, is rerun: %s", async (source, milliseconds, wanted) => {
  expect(isWorthRerunning(await runInline(source), milliseconds)).toBe(wanted);
});
