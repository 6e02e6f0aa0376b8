import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";

/** What takes the recorder out: in each file, a text and its replacement. */
const CUTS = {
  "executor/task-context.ts": ["new Tap(", "((source: Cursor) => source)("],
  "scheduler/recording-budget.ts": [
    "ELEMENTS_PER_RUN = 60_000",
    "ELEMENTS_PER_RUN = 0",
  ],
};

/** Builds a CLI that neither counts nor records elements. Users have no such switch. */
export async function buildUnrecordedCli(folder: string): Promise<string> {
  const left = new Map(Object.entries(CUTS));
  const cut = (code: string, id: string): string | undefined => {
    for (const [file, [text, replacement]] of left) {
      if (!id.endsWith(file) || !code.includes(text)) continue;
      left.delete(file);
      return code.replace(text, replacement);
    }
  };
  const outDir = join(folder, "unrecorded");
  await build({
    mode: "cli",
    logLevel: "error",
    build: { outDir },
    plugins: [{ name: "no-recorder", enforce: "pre", transform: cut }],
  });
  if (left.size > 0)
    throw new Error(`Nothing to cut in ${[...left.keys()].join(", ")}.`);
  writeFileSync(join(outDir, "package.json"), '{ "type": "module" }');
  return join(outDir, "shuffleboard.js");
}
