import { lazy, Suspense, type JSX } from "react";
import { byFolder, type Folder } from "../../project/folders";
import type { SavedFile } from "../../project/saved-files";
import type { ActionRecord } from "../../trace/trace";
import { counted, formatCount } from "../../views/wording";
import { useRun } from "../state/run";
import { toggle, useSelection } from "../state/selection";
import { showJobEnd, useTracing } from "../state/tracing";
import { describeFiles } from "./file-size";
import { hasResult, saves } from "./has-result";
import { ResultItems } from "./ResultItems";
import { useReturned } from "./to-come";

const ResultDetails = lazy(() => import("../details/ResultDetails"));

/** Across all actions. Each shows its share, so that many results cannot swamp the page. */
const ELEMENTS_SHOWN = 3000;

function traceResult(call: number, item: number): void {
  toggle({ kind: "result", call, item });
  const job = useTracing.getState().trail?.jobs.at(-1);
  if (job) showJobEnd(job.id);
}

export function Results(): JSX.Element {
  const trace = useRun((state) => state.trace);
  const saved = useRun((state) => state.saved);
  const selected = useSelection(({ selection }) =>
    selection?.kind === "result" ? selection : undefined,
  );
  const actions = trace?.actions.filter(hasResult) ?? [];
  const returned = useReturned(actions);
  if (actions.length === 0)
    return (
      <p className="hint">
        What actions such as collect and count return is listed here.
      </p>
    );
  const room = Math.ceil(ELEMENTS_SHOWN / actions.length);
  // Each save makes one new folder, so the two lists are in step.
  const [savers, folders] = [actions.filter(saves), byFolder(saved)];
  return (
    <>
      {actions.map((action, place) => {
        const { id, method, line } = action.call;
        const folder = folders[savers.indexOf(action)];
        const { about, items, rest } = contentsOf(action, room, folder);
        return (
          <section
            key={id}
            className={place < returned ? "result" : "result to-come"}
          >
            <h2>
              <code>{method}</code> line {line}
              {about && ` · ${about}`}
              {place >= returned && " · still to come"}
            </h2>
            <ResultItems
              items={items}
              rest={rest}
              selected={selected?.call === id ? selected.item : undefined}
              onPick={
                action.result ? (item) => traceResult(id, item) : undefined
              }
            />
            {selected?.call === id && (
              <Suspense>
                <ResultDetails trace={trace!} />
              </Suspense>
            )}
          </section>
        );
      })}
    </>
  );
}

function contentsOf(
  { result }: ActionRecord,
  room: number,
  folder?: Folder<SavedFile>,
): { about?: string; items: string[]; rest?: string } {
  if (!result) {
    if (!folder) return { items: [] };
    const about = describeFiles(folder.files.map(({ bytes }) => bytes.length));
    return { about, items: [`${folder.path}/`], rest: "is under Files" };
  }
  const listed = (all: string[], count: number, about: string) => {
    const items = all.slice(0, room);
    const left = count - items.length;
    return {
      about,
      items,
      rest: left > 0 ? `+${formatCount(left)} more` : undefined,
    };
  };
  if ("elements" in result)
    return listed(
      result.elements,
      result.count,
      counted(result.count, "element"),
    );
  if (!result.map) return { items: [result.value] };
  const { count, entries } = result.map;
  return listed(
    entries.map((entry) => entry.join(" -> ")),
    count,
    `a Map with ${counted(count, "key")}`,
  );
}
