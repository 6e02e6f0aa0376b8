import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { disk } from "../src/cluster/node/disk";
import { runInline } from "../src/cluster/run-inline";
import { report } from "../src/trace/report";
import { differences } from "./comparison";
import {
  loadRecording,
  parallelismOf,
  programNames,
  PROGRAMS_FOLDER,
} from "./recording";

const twins = programNames().filter((name) =>
  existsSync(join(PROGRAMS_FOLDER, `${name}.ts`)),
);

describe.each([1, 3])(
  "on %i executors, the engine does what Spark did",
  (executors) => {
    test.each(twins)("%s", async (name) => {
      const fileName = `${name}.ts`;
      const source = readFileSync(join(PROGRAMS_FOLDER, fileName), "utf8");
      const settings = {
        fileName,
        executors,
        parallelism: parallelismOf(source),
      };
      const files = disk({ directory: PROGRAMS_FOLDER, mounts: [] });

      const { output, trace, problem } = await runInline(
        source,
        settings,
        files,
      );

      expect(
        differences(loadRecording(name), {
          stdout: output.split("\n").slice(0, -1),
          error: problem
            ? { type: problem.type, headline: problem.message.split("\n")[0] }
            : null,
          jobs: trace ? report(trace).jobs : [],
        }),
      ).toEqual([]);
    });
  },
);
