import type { ClusterEvent, Happening } from "../trace/cluster-events";
import type { Note, Position, TaskRecord } from "../trace/trace";

/** The driver's record of what its cluster does, in order. */
export class Journal {
  readonly tasks: TaskRecord[] = [];
  readonly events: ClusterEvent[] = [];
  /** The job that is running. */
  job?: number;
  private readonly remarks = new Map<string, Note>();

  get notes(): Note[] {
    return [...this.remarks.values()];
  }

  record(happening: Happening): void {
    this.events.push({
      ...happening,
      afterTasks: this.tasks.length,
      job: this.job,
    });
  }

  /** Tells the user something about a line that is not an error. Each is told once. */
  note({ line, column }: Position, text: string): void {
    this.remarks.set(`${line} ${text}`, { position: { line, column }, text });
  }
}
