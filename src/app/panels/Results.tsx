import type { JSX } from "react";
import { byFolder, type Folder } from "../../project/folders";
import type { SavedFile } from "../../project/saved-files";
import type { ActionRecord } from "../../trace/trace";
import { counted, formatCount } from "../../views/wording";
import { useRun } from "../state/run";
import { describeFiles } from "./file-size";
import { mapEntries } from "./map-entries";

/** Across all actions. Each shows its share, so that many results cannot swamp the page. */
const ELEMENTS_SHOWN = 3000;

const saves = ({ call }: ActionRecord): boolean =>
  call.method.startsWith("saveAs");

export const hasResult = (action: ActionRecord): boolean =>
  action.result !== null || saves(action);

export function Results(): JSX.Element {
  const trace = useRun((state) => state.trace);
  const saved = useRun((state) => state.saved);
  const actions = trace?.actions.filter(hasResult) ?? [];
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
      {actions.map((action) => {
        const { id, method, line } = action.call;
        const folder = folders[savers.indexOf(action)];
        const { about, items, rest } = contentsOf(action, room, folder);
        return (
          <section key={id} className="result">
            <h2>
              <code>{method}</code> line {line}
              {about && ` · ${about}`}
            </h2>
            <ul>
              {items.map((text, index) => (
                <li key={index}>{text || '""'}</li>
              ))}
              {rest && <li className="rest">{rest}</li>}
            </ul>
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
  if ("elements" in result) {
    const items = result.elements.slice(0, room);
    const left = result.count - items.length;
    const rest = left > 0 ? `+${formatCount(left)} more` : undefined;
    return { about: counted(result.count, "element"), items, rest };
  }
  const map = mapEntries(result.value);
  if (!map || map.entries.length > room) return { items: [result.value] };
  const items = map.entries;
  return map.isCut
    ? { about: "a Map", items, rest: "and more" }
    : { about: `a Map with ${counted(items.length, "key")}`, items };
}
