import type { ChangedCopy, Note, Position } from "../../trace/trace";
import type { Capture, ProgramCode, Site } from "../serializer/closure";
import type { Dialect } from "../values/dialect";
import { preview } from "../values/text";
import { watch } from "./change-watch";

// A task that changes a captured variable changes only its own copy. This notices, and says so.

/** Indexes of a site, and of one of its variables. */
export type CapturePlace = [site: number, variable: number];

type Change = Capture & { before: string };

/** Call it before a task runs, and its result afterwards for the variables that changed. */
export function watchCaptures(
  captures: Capture[],
  dialect: Dialect,
): () => Change[] {
  const watched = captures.map((capture) => ({
    ...capture,
    before: preview(capture.read(), dialect),
    hasChanged: watch(capture.read, dialect),
  }));
  return () => watched.filter(({ hasChanged }) => hasChanged());
}

export function describeChanges(
  changes: Change[],
  { sites, dialect }: ProgramCode,
): ChangedCopy[] | undefined {
  const copies = new Map<number, ChangedCopy>();
  for (const { site, index, before, read } of changes) {
    const { id, name } = sites[site].variables[index];
    copies.set(id, { name, before, after: preview(read(), dialect) });
  }
  return copies.size > 0 ? [...copies.values()] : undefined;
}

/** The driver's list of the variables that tasks have changed. */
export class LostChanges {
  private readonly variables = new Map<
    number,
    { name: string; users: Set<Site> }
  >();

  constructor(
    private readonly sites: Site[],
    private readonly source: string,
  ) {}

  add(places: CapturePlace[]): void {
    for (const [site, index] of places) {
      const { id, name } = this.sites[site].variables[index];
      this.variables.set(id, {
        name,
        users: new Set(this.variables.get(id)?.users).add(this.sites[site]),
      });
    }
  }

  /** One for each variable, on the line that most looks like changing it. */
  get notes(): Note[] {
    const lines = this.source.split(/\r\n|[\r\n]/);
    return Array.from(this.variables.values(), ({ name, users }) => {
      const { line, column } =
        findChange(name, [...users], lines) ?? [...users][0];
      return {
        position: { line, column },
        text: `Each task changes its own copy of ${name === "this" ? "this object" : name}, so the driver's stays as it was. To get something back from tasks, use an accumulator, or an action such as reduce or collect.`,
      };
    });
  }
}

function findChange(
  name: string,
  users: Site[],
  lines: string[],
): Position | undefined {
  const word = `(?<![\\w$.])${name.replace(/\W/g, "\\$&")}(?![\\w$])`;
  const assigned = `${word}(?:\\.\\w+|\\([^()]*\\)|\\[[^[\\]]*\\])*\\s*(?:\\+\\+|--|[-+*/%|&^:?]*=(?![=>]))|(?:\\+\\+|--)${word}`;
  for (const source of [assigned, `${word}\\.\\w+\\s*\\(`, word]) {
    const pattern = new RegExp(source);
    for (const { line: first, column: start, lastLine } of users) {
      for (let line = first; line <= lastLine; line++) {
        const skipped = line === first ? start - 1 : 0;
        const found = (lines[line - 1] ?? "").slice(skipped).search(pattern);
        if (found >= 0) return { line, column: skipped + found + 1 };
      }
    }
  }
  return undefined;
}
