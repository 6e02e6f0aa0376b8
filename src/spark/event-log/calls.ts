import { append } from "../../trace/append";
import type { Call } from "../../trace/trace";
import type { Application, HeardJob } from "./application";
import type { HeardRdd } from "./rdds";

type Site = Omit<Call, "id">;

/** From "map at WordCount.scala:12". A program may set any text instead. */
function siteOf(callSite: string): Site {
  const [, method, path, line] =
    /^(\S+) at (.+):(-?\d{1,9})$/.exec(callSite) ?? [];
  if (!method) return { method: callSite, line: 0, column: 0 };
  const file = path.split(/[/\\]/).at(-1);
  // PySpark reaches the JVM by reflection, which has no lines.
  return Number(line) > 0 && !/MethodAccessor|MethodHandleAccessor/.test(path)
    ? { method, file, line: Number(line), column: 0 }
    : { method, line: 0, column: 0 };
}

function rddSite({ callSite, scope, className }: HeardRdd): Site {
  const site = siteOf(callSite);
  return { ...site, method: scope?.name || site.method || className || "RDD" };
}

/** Named as docs/conformance.md defines a job's `action`. */
function jobSite({ stages, rdds }: Application, job: HeardJob): Site {
  const last = stages.get(job.stages.at(-1)!);
  // A job of no partitions has no stage, and carries its call site as its description.
  if (!last) {
    const site = siteOf(job.description ?? "");
    return site.file ? site : { ...site, method: job.scope?.name || "runJob" };
  }
  const isSave = last.name.includes("SparkHadoopWriter");
  const site = siteOf(
    (isSave && rdds.get(last.rdds[0])?.callSite) || last.name,
  );
  const method = last.isPulled ? "toLocalIterator" : site.method || "runJob";
  return { ...site, method };
}

/**
 * The call that made each RDD and ran each job, by Spark's ids. RDDs in a row share a call if
 * they share a scope. Calls are numbered so that each comes after those whose RDDs it uses.
 */
export function callsOf(
  application: Application,
  rdds: HeardRdd[],
  jobs: HeardJob[],
): { ofRdd: Map<number, Call>; ofJob: Map<number, Call> } {
  const [ofRdd, ofJob] = [new Map<number, Call>(), new Map<number, Call>()];
  const after = new Map<number, HeardJob[]>();
  let newest = -1;
  for (const job of jobs) {
    const stage = application.stages.get(job.stages.at(-1)!);
    newest = Math.max(newest, stage?.rdds[0] ?? -1);
    append(after, newest, job);
  }

  let latest: { call: Call; scope?: string } | undefined;
  const callAt = (site: Site, scope?: string): Call => {
    const isSame =
      scope !== undefined &&
      scope === latest?.scope &&
      site.method === latest.call.method;
    if (!isSame)
      latest = { call: { id: (latest?.call.id ?? -1) + 1, ...site }, scope };
    return latest!.call;
  };
  const addJobsAfter = (rdd: number) => {
    for (const job of after.get(rdd) ?? [])
      ofJob.set(job.id, callAt(jobSite(application, job), job.scope?.id));
  };
  addJobsAfter(-1);
  for (const rdd of rdds) {
    // PySpark's own RDDs have no scope, and a shuffle's two have the same call site.
    const isPython = /^(Python|Pairwise)RDD$/.test(rdd.className ?? "");
    const site = rddSite(rdd);
    const scope = rdd.scope?.id ?? (isPython ? rdd.callSite : undefined);
    ofRdd.set(rdd.id, callAt(site, scope));
    addJobsAfter(rdd.id);
  }
  return { ofRdd, ofJob };
}
