import {
  useId,
  useRef,
  useState,
  type JSX,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from "react";

/** In percent. */
const KEY_STEP = 5;

interface Props {
  /** Side by side, and not one above the other. */
  isRow: boolean;
  /** The first pane's share at the start, in percent. */
  usual: number;
  /** Of either pane, in pixels. */
  least: number;
  label: string;
  children: [first: ReactNode, second: ReactNode];
}

/** Two panes, and a line between them that is dragged or moved by keys. A double click puts it back. */
export function Split({
  isRow,
  usual,
  least,
  label,
  children,
}: Props): JSX.Element {
  const whole = useRef<HTMLDivElement>(null);
  const [share, setShare] = useState(usual);
  const id = useId();

  const extent = () => {
    const { left, top, width, height } = whole.current!.getBoundingClientRect();
    return isRow ? { start: left, size: width } : { start: top, size: height };
  };
  const allowed = (wanted: number): number => {
    const margin = Math.min(50, (100 * least) / extent().size);
    return Math.min(Math.max(wanted, margin), 100 - margin);
  };
  const drag = (event: PointerEvent) => {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { start, size } = extent();
    const at = isRow ? event.clientX : event.clientY;
    setShare(allowed((100 * (at - start)) / size));
  };
  const steps = new Map([
    [isRow ? "ArrowLeft" : "ArrowUp", -KEY_STEP],
    [isRow ? "ArrowRight" : "ArrowDown", KEY_STEP],
    ["Home", -100],
    ["End", 100],
  ]);
  const press = (event: KeyboardEvent) => {
    const step = steps.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    // The window may have shrunk since the share was set.
    setShare(allowed(allowed(share) + step));
  };

  const track = (part: number) => `minmax(min(${least}px, 49%), ${part}fr)`;
  const tracks = `${track(share)} 1px ${track(100 - share)}`;
  return (
    <div
      ref={whole}
      className="split"
      style={{ gridTemplate: isRow ? `100% / ${tracks}` : `${tracks} / 100%` }}
    >
      <div id={id}>{children[0]}</div>
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-controls={id}
        aria-orientation={isRow ? "vertical" : "horizontal"}
        aria-valuenow={Math.round(share)}
        onPointerDown={({ button, currentTarget, pointerId }) =>
          button === 0 && currentTarget.setPointerCapture(pointerId)
        }
        onPointerMove={drag}
        onDoubleClick={() => setShare(usual)}
        onKeyDown={press}
      />
      <div>{children[1]}</div>
    </div>
  );
}
