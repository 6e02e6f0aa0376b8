import { isLogged, sparkId, type LoggedTask } from "../../trace/logged";
import { relationsOf } from "../../trace/relations";
import { isSame, type Selection } from "../../trace/selection";
import type { TaskRecord, Trace } from "../../trace/trace";
import { executorName, partitionName } from "../log/wording";
import { counted } from "../wording";
import { describeWork, hasFailed, jobName, stageStatus } from "./labels";

/** The application, a job, a stage, a task, or a page of a long list of those. */
export interface Branch {
  key: string;
  title: string;
  note: string;
  tone?: "failed" | "skipped";
  selection?: Selection;
  /** Made on demand, since a run can have 100,000 tasks. Absent if there are none. */
  children?: () => Branch[];
  /** Whether a task, stage or job is this one or lies below it. */
  holds(path: Path): boolean;
}

/** Where a selection lies in the tree. */
type Path = Partial<Record<"job" | "stage" | "task", number>>;

export interface Row {
  branch: Branch;
  /** From 1, as are `place` and ARIA. */
  level: number;
  place: number;
  siblings: number;
  parent?: Row;
  isOpen: boolean;
}

export const ROOT = "application";
const PAGE = 25;

export function applicationTree(trace: Trace): Branch {
  const { tasksOfStage, jobOfStage } = relationsOf(trace);
  const task = (record: TaskRecord): Branch => ({
    key: `task ${record.id}`,
    title: `Task ${record.id}`,
    note: taskNote(trace, record),
    tone: record.failure && "failed",
    selection: { kind: "task", task: record.id },
    holds: (path) => path.task === record.id,
  });
  const stage = (id: number, job: number): Branch => {
    const { status } = trace.stages[id];
    // In a log, jobs that overlap may share a stage. Its tasks are under the last of them.
    const isShared = jobOfStage.get(id)!.id !== job;
    const tasks = isShared
      ? []
      : tasksOfStage[id].toSorted((a, b) => a.id - b.id);
    return {
      key: isShared ? `stage ${id} of ${job}` : `stage ${id}`,
      title: `Stage ${sparkId(trace.stages[id])}`,
      note:
        (isShared ? "shared · " : "") + stageStatus(trace, trace.stages[id]),
      tone:
        status === "done"
          ? undefined
          : status === "failed"
            ? status
            : "skipped",
      selection: { kind: "stage", stage: id },
      children: paged("task", tasks, (each) => each.id, task),
      holds: (path) => path.stage === id,
    };
  };
  const job = (id: number): Branch => {
    const record = trace.jobs[id];
    const isFailed = hasFailed(trace, record);
    return {
      key: `job ${id}`,
      title: `Job ${sparkId(record)} · ${jobName(record)}`,
      note: (isFailed ? "failed · " : "") + describeWork(trace, record.stages),
      tone: isFailed ? "failed" : undefined,
      selection: { kind: "job", job: id },
      children: paged(
        "stage",
        record.stages,
        Number,
        (each) => stage(each, id),
        (each) => sparkId(trace.stages[each]),
      ),
      holds: (path) => path.job === id,
    };
  };
  const { jobs, stages, tasks } = trace;
  return {
    key: ROOT,
    title: "Application",
    note: Object.entries({ job: jobs, stage: stages, task: tasks })
      .map(([noun, { length }]) => counted(length, noun))
      .join(" · "),
    children: paged("job", [...jobs.keys()], Number, job, (id) =>
      sparkId(jobs[id]),
    ),
    holds: () => true,
  };
}

function taskNote(trace: Trace, task: TaskRecord): string {
  if (!isLogged(trace))
    return `p${task.partition} · ${task.failure ? "failed" : `executor ${task.executor}`}`;
  const { outcome } = task.logged!;
  return `${partitionName(task as LoggedTask)} · ${outcome === "done" ? executorName(trace, task.executor) : outcome}`;
}

/** A long list is cut into pages, and too many pages into pages of pages. */
function paged<T>(
  kind: keyof Path,
  items: T[],
  idOf: (item: T) => number,
  branchOf: (item: T) => Branch,
  shownAs = (id: number) => id,
): Branch["children"] {
  if (items.length === 0) return undefined;
  if (items.length <= PAGE) return () => items.map(branchOf);
  let size = PAGE;
  while (items.length > size * PAGE) size *= PAGE;
  return () =>
    Array.from({ length: Math.ceil(items.length / size) }, (_, index) => {
      const page = items.slice(index * size, (index + 1) * size);
      if (page.length === 1) return branchOf(page[0]);
      const [first, last] = [page[0], page.at(-1)!].map(idOf);
      return {
        key: `${kind}s ${first} ${last}`,
        title: `${kind[0].toUpperCase()}${kind.slice(1)}s ${shownAs(first)}–${shownAs(last)}`,
        note: counted(page.length, kind),
        children: paged(kind, page, idOf, branchOf, shownAs),
        holds: (path) => first <= path[kind]! && path[kind]! <= last,
      };
    });
}

/** What can be seen, from top to bottom. */
export function rowsOf(root: Branch, open: ReadonlySet<string>): Row[] {
  const below = (branches: Branch[], parent?: Row): Row[] =>
    branches.flatMap((branch, index) => {
      const row = {
        branch,
        parent,
        level: (parent?.level ?? 0) + 1,
        place: index + 1,
        siblings: branches.length,
        isOpen: branch.children !== undefined && open.has(branch.key),
      };
      return [row, ...(row.isOpen ? below(branch.children!(), row) : [])];
    });
  return below([root]);
}

/** Empty for anything but a job, a stage or a task. */
export function pathOf(trace: Trace, selection?: Selection): Path {
  if (selection?.kind === "job") return { job: selection.job };
  const task = selection?.kind === "task" ? selection.task : undefined;
  const stage =
    selection?.kind === "stage"
      ? selection.stage
      : trace.tasks.find(({ id }) => id === task)?.stage;
  if (stage === undefined) return {};
  return { job: relationsOf(trace).jobOfStage.get(stage)!.id, stage, task };
}

/** The keys of the branches to open for a selection to be seen. */
export function keysAbove(
  trace: Trace,
  root: Branch,
  selection?: Selection,
): string[] {
  const path = pathOf(trace, selection);
  const keys: string[] = [];
  let branch = path.job === undefined ? undefined : root;
  while (branch && !isSame(branch.selection, selection)) {
    keys.push(branch.key);
    branch = branch.children?.().find((child) => child.holds(path));
  }
  return keys;
}
