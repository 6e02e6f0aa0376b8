import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { readRemedy } from "./remedy";

test.each([
  [
    "ts",
    `class Box { n = 1; }\nconst box = new Box();\nsc.parallelize([1]).map((x) => x + box.n);`,
  ],
  [
    "scala",
    `class Box { val n = 1 }\nval box = new Box\nsc.parallelize(Seq(1)).map(_ + box.n)`,
  ],
])(
  "in %s, a task that is not serializable has a chain and two fixes",
  async (language, source) => {
    const { problem } = await runInline(source, { language });
    const { chain, fixes } = readRemedy(problem.advice);
    expect(chain.slice(-2)).toEqual([expect.stringContaining("box"), "Box"]);
    expect(fixes).toEqual([
      expect.stringMatching(/^Copy /),
      expect.stringMatching(/^Or make /),
    ]);
  },
);

test("other advice is left whole", () => {
  const text = "Call unpersist first. Then try again.";
  expect(readRemedy(text)).toEqual({ chain: [], text, fixes: [] });
});

test.each([" → a", ", or make a"])(
  "a trace file's advice that repeats %j does not hold the page up",
  (part) => {
    const text = `So. Copy a${part.repeat(100_000)}`;
    expect(readRemedy(text)).toEqual({ chain: [], text, fixes: [] });
  },
);
