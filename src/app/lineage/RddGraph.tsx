import { useLayoutEffect, useMemo, useRef, useState, type JSX } from "react";
import { relationsOf } from "../../trace/relations";
import type { Trace } from "../../trace/trace";
import type { Size } from "../../views/geometry";
import { drawLineage, type Marker } from "../../views/lineage/draw";
import { FOLDED, lineageOf, type Folding } from "../../views/lineage/graph";
import { layOutLineage } from "../../views/lineage/layout";
import { isLit, litBy } from "../../views/lineage/lit";
import { counted } from "../../views/wording";
import { useSize } from "../picture/use-size";
import { Viewport } from "../picture/Viewport";
import { useSelection } from "../state/selection";
import { useTracing } from "../state/tracing";
import { visit } from "./visit";

export function RddGraph({ trace }: { trace: Trace }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  const [chosen, setChosen] = useState({ trace, folding: FOLDED });
  // Another run has other calls and loops.
  const folding = useMemo(
    () =>
      chosen.trace === trace
        ? chosen.folding
        : { ...FOLDED, showsHidden: chosen.folding.showsHidden },
    [chosen, trace],
  );
  const refold = useMemo(
    () => (change: Partial<Folding>) =>
      setChosen({ trace, folding: { ...folding, ...change } }),
    [trace, folding],
  );
  const hidden = relationsOf(trace).hidden.size;
  return (
    <div className="rdd-graph">
      <div className="graph-bar">
        <span>
          {counted(trace.rdds.length, "RDD")}. Pick an arrow to see why it is
          narrow or wide.
        </span>
        {folding.windows.size > 0 && (
          <button
            className="small"
            onClick={() => refold({ windows: new Map() })}
          >
            Fold loops
          </button>
        )}
        {hidden > 0 && (
          <label>
            <input
              type="checkbox"
              checked={folding.showsHidden}
              onChange={({ target }) =>
                refold({ showsHidden: target.checked, except: new Set() })
              }
            />
            Show {counted(hidden, "hidden RDD")}
          </label>
        )}
      </div>
      <div ref={frame} className="viewport">
        {room && <Drawing {...{ trace, folding, refold, room }} />}
      </div>
    </div>
  );
}

interface Props {
  trace: Trace;
  folding: Folding;
  refold(change: Partial<Folding>): void;
  room: Size;
}

function Drawing({ trace, folding, refold, room }: Props): JSX.Element {
  const canvas = useRef<SVGGElement>(null);
  const mark = useRef<Marker>(undefined);
  /** What had the focus when the picture was last taken down. */
  const focused = useRef<{ key?: string; place: number }>(undefined);
  const layout = useMemo(
    () => layOutLineage(trace, lineageOf(trace, folding)),
    [trace, folding],
  );
  const selection = useSelection((state) => state.selection);
  const traced = useTracing();
  const lit = useMemo(
    () => litBy(trace, selection, traced),
    [trace, selection, traced],
  );
  const focus = useMemo(
    () => [...layout.nodes].findLast(([node]) => isLit(node, lit))?.[1].rect,
    [layout, lit],
  );

  useLayoutEffect(() => {
    const root = canvas.current!;
    const keyed = () => [...root.querySelectorAll<SVGElement>("[data-key]")];
    mark.current = drawLineage(root, trace, layout, {
      onSelect: (picked) => visit(trace, picked),
      onToggle(call) {
        const except = new Set(folding.except);
        if (!except.delete(call)) except.add(call);
        refold({ except });
      },
      onOpen: ({ opening }) =>
        refold({ windows: new Map([...folding.windows, opening]) }),
    });
    if (focused.current) {
      const { key, place } = focused.current;
      const parts = keyed();
      (
        parts.find(({ dataset }) => dataset.key === key) ?? parts[place]
      )?.focus();
    }
    return () => {
      const parts = keyed();
      const place = parts.findIndex((part) => part === document.activeElement);
      focused.current = parts[place] && {
        key: parts[place].dataset.key,
        place,
      };
      root.replaceChildren();
    };
  }, [trace, layout, folding, refold]);
  useLayoutEffect(
    () => mark.current!(selection, lit),
    [selection, lit, layout],
  );

  return (
    <Viewport
      room={room}
      content={layout}
      label="The application’s RDDs, stages and jobs"
      canvas={canvas}
      focus={focus}
    />
  );
}
