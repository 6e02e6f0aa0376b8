import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";

test.each(["null", "1", "sc.doubleAccumulator()"])(
  "a long accumulator does not merge with %s",
  async (other) => {
    const { problem } = await runInline(
      `sc.longAccumulator().merge(${other});`,
    );
    expect(problem.message).toMatch(/^Cannot merge LongAccumulator with/);
  },
);
