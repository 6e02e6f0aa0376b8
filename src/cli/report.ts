import { LogError } from "../spark/event-log/log-error";
import { readEventLogAt } from "./event-log-file";
import { reportJson, writeTrace } from "./run-files";
import { parseOptions, reasonFor, UsageError } from "./usage";

export async function report(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    attempt: { type: "string" },
    trace: { type: "string" },
  });
  const [path, extra] = positionals;
  if (path === undefined) throw new UsageError("name the event log");
  if (extra !== undefined)
    throw new UsageError(`give one log, not "${extra}" as well`);

  let trace;
  try {
    trace = await readEventLogAt(path, values.attempt);
  } catch (error) {
    if (error instanceof Error && "syscall" in error)
      throw new UsageError(`cannot read ${path}: ${reasonFor(error)}`);
    if (!(error instanceof LogError)) throw error;
    console.error(`${path}: ${error.message}.`);
    return 1;
  }
  for (const caveat of trace.log.caveats)
    console.error(`${path}: note: ${caveat}`);
  if (values.trace !== undefined) writeTrace(values.trace, { trace });
  process.stdout.write(reportJson(trace));
  return 0;
}
