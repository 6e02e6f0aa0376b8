import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI } from "../../scripts/serve-built.js";
import type { LanguageId } from "../../src/lang/language";
import { median, type Timing } from "./timing";

const REPEATS = 6;
// On Linux, maxRSS starts from the size of the process that spawned this one.
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from "node:fs";
  process.on("exit", () => console.error(
    process.platform === "linux"
      ? /VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]
      : process.resourceUsage().maxRSS,
  ));`)}`;

/** The whole process: Node's start, compiling, the threads and the run. */
export function timeInCli(
  code: string,
  language: LanguageId,
  folder: string,
  cli: string = CLI,
): Timing & { peakBytes: number } {
  const file = `job.${language}`;
  writeFileSync(join(folder, file), code);
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, cli, "run", file],
    {
      cwd: folder,
      encoding: "utf8",
      // Each Node process would spend a tenth of a second reading them.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    },
  );
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`The CLI failed:\n${stderr}`);
  // The command and the process that it runs the program in each report their own.
  const peaks = stderr.trim().split("\n").slice(-2);
  const kilobytes = Number(peaks[0]) + Number(peaks[1]);
  return { ms, printed: stdout.trim(), peakBytes: kilobytes * 1024 };
}

/** As warm Spark is timed: a TypeScript job repeated within one run, and the median of the later half. */
export function timeWarmInCli(code: string, folder: string): Timing {
  const repeated = `for (let repeat = 0; repeat < ${REPEATS}; repeat++) {
    const startedAt = Date.now();
    ${code}
    console.log(Date.now() - startedAt);
  }`;
  const lines = timeInCli(repeated, "ts", folder).printed.split("\n");
  const timings = Array.from({ length: REPEATS }, (_, i) => ({
    printed: lines[2 * i],
    ms: Number(lines[2 * i + 1]),
  }));
  return median(timings.slice(REPEATS / 2));
}
