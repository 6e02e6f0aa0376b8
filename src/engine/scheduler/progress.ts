import { formatCount } from "../../trace/format-count";

/** How far the running stage has got. It depends on timing, so it is never in a trace. */
export interface Progress {
  job: number;
  stage: number;
  /** The call that the stage ends in. */
  method: string;
  line: number;
  finished: number;
  tasks: number;
}

export function describeStage({ job, stage, method, line }: Progress): string {
  return `Job ${job}, stage ${stage}: ${method} at line ${line}`;
}

export function describeTasks({ finished, tasks }: Progress): string {
  const [done, all] = [finished, tasks].map(formatCount);
  return `${done} of ${all} ${tasks === 1 ? "task" : "tasks"} done`;
}
