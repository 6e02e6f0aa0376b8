import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type JSX,
  type KeyboardEvent,
} from "react";
import { isSame } from "../../trace/selection";
import type { Trace } from "../../trace/trace";
import {
  applicationTree,
  keysAbove,
  ROOT,
  rowsOf,
  type Row,
} from "../../views/lineage/tree";
import { Icon } from "../Icon";
import { select, useSelection } from "../state/selection";
import { visit } from "./visit";

/** A run with no more stages than this opens with them in sight. */
const FEW_STAGES = 14;

export function JobTree({ trace }: { trace: Trace }): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const root = useMemo(() => applicationTree(trace), [trace]);
  const selection = useSelection((state) => state.selection);
  /** The branches that the user, or a selection, has opened or closed. */
  const [choices, setChoices] = useState(new Map<string, boolean>());
  const [current, setCurrent] = useState(ROOT);
  const choose = (keys: string[], isOpen: boolean) =>
    setChoices(
      new Map([...choices, ...keys.map((key) => [key, isOpen] as const)]),
    );

  const [revealed, setRevealed] = useState<typeof selection>();
  if (revealed !== selection) {
    setRevealed(selection);
    choose(keysAbove(trace, root, selection), true);
  }
  useEffect(() => {
    const picked = list.current!.querySelector("[aria-selected=true]");
    picked?.scrollIntoView({ block: "nearest" });
  }, [selection]);

  const rows = useMemo(() => {
    const few = trace.stages.length <= FEW_STAGES ? trace.jobs : [];
    const open = new Set([ROOT, ...few.map(({ id }) => `job ${id}`)]);
    for (const [key, isOpen] of choices) open[isOpen ? "add" : "delete"](key);
    return rowsOf(root, open);
  }, [trace, root, choices]);
  const active = rows.find(({ branch }) => branch.key === current) ?? rows[0];

  const moveTo = (row?: Row) =>
    row && (list.current!.children[rows.indexOf(row)] as HTMLElement).focus();
  const pick = ({ branch, isOpen }: Row) => {
    if (branch.selection) visit(trace, branch.selection);
    else if (branch.key === ROOT) select();
    const isPage = !branch.selection && branch.key !== ROOT;
    choose([branch.key], !(isPage && isOpen));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { branch, isOpen, parent } = active;
    const place = rows.indexOf(active);
    const act = {
      ArrowDown: () => moveTo(rows[place + 1]),
      ArrowUp: () => moveTo(rows[place - 1]),
      ArrowRight: () =>
        isOpen ? moveTo(rows[place + 1]) : choose([branch.key], true),
      ArrowLeft: () => (isOpen ? choose([branch.key], false) : moveTo(parent)),
      Home: () => moveTo(rows[0]),
      End: () => moveTo(rows.at(-1)),
      Enter: () => pick(active),
      " ": () => pick(active),
    }[event.key];
    if (!act || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    act();
  };

  return (
    <ul
      ref={list}
      className="job-tree"
      role="tree"
      aria-label="Jobs, stages and tasks"
      onKeyDown={onKeyDown}
    >
      {rows.map((row) => {
        const { key, title, note, tone, children } = row.branch;
        return (
          <li
            key={key}
            role="treeitem"
            className={tone}
            style={{ paddingLeft: (row.level - 1) * 12 }}
            tabIndex={row === active ? 0 : -1}
            aria-level={row.level}
            aria-posinset={row.place}
            aria-setsize={row.siblings}
            aria-expanded={children && row.isOpen}
            aria-selected={
              row.branch.selection && isSame(row.branch.selection, selection)
            }
            onFocus={() => setCurrent(key)}
            onClick={() => pick(row)}
          >
            <span
              className="twist"
              onClick={(event) => {
                if (!children) return;
                event.stopPropagation();
                choose([key], !row.isOpen);
              }}
            >
              {children && <Icon name="next" />}
            </span>
            <span className="words">
              <b>{title}</b> <span>{note}</span>
            </span>
          </li>
        );
      })}
    </ul>
  );
}
