import "./viewport.css";
import {
  createContext,
  use,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type JSX,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from "react";
import {
  fitScale,
  LARGEST_FIT,
  reveal,
  snap,
  TOOLS_HEIGHT,
  zoomRange,
  zoomStep,
  type Landmark,
} from "../../views/camera";
import { centre, type Point, type Rect, type Size } from "../../views/geometry";
import { Icon } from "../Icon";
import { Overview } from "./Overview";
import { useGestures } from "./use-gestures";

/** Under this scale text is only dust, so shapes are shown without it. */
const FAR = 0.4;
/** Under this one, not even a stage has room for its name. */
const REMOTE = 0.25;

/** How far a small picture is enlarged to fill its room. */
export const LargestFit = createContext(LARGEST_FIT);

interface Props {
  room: Size;
  content: Size;
  label: string;
  /** The group to draw in. */
  canvas: RefObject<SVGGElement | null>;
  /** A part of the content to bring into view whenever it changes. */
  focus?: Rect;
  /** The same for what the user selected, unless they did so in the picture. */
  selected?: Rect;
  /** Where the view may start, from left to right, when it goes to a `focus`. */
  edges?: number[];
  /** The main shapes, for an overview of a picture that does not fit. */
  landmarks?: Landmark[];
  /** The drawing has a tab stop of its own, and scrolls to whatever has the focus. */
  hasTabStop?: boolean;
  /** There is no height to spare, so the buttons lie over the picture. */
  isLow?: boolean;
  /** Told the content's x at the left of the view. */
  onPan?(left: number): void;
  /** More buttons, beside those for zooming. */
  children?: ReactNode;
}

/** Shows a picture at a readable size, and lets the user pan and zoom. */
export function Viewport({
  room,
  content,
  label,
  canvas,
  focus,
  selected,
  edges = [],
  landmarks,
  hasTabStop,
  isLow,
  onPan,
  children,
}: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState<number | "fit">();
  const natural = fitScale(content, room);
  const isDocked =
    !isLow && (natural < 1 || zoom !== undefined || Boolean(children));
  const height = room.height - (isDocked ? TOOLS_HEIGHT : 0);
  const fit = fitScale(content, { ...room, height }, use(LargestFit));
  const [least, most] = zoomRange(fit);
  const scale = zoom === "fit" ? fit : (zoom ?? Math.max(1, fit));
  const pans = scale > fit;

  /** The point of the content that stays under a point of the window, through a zoom. */
  const anchor = useRef<{ content: Point; window: Point }>(undefined);
  const origin = () => canvas.current!.ownerSVGElement!.getBoundingClientRect();
  const zoomTo = (wanted: number, about?: Point) => {
    const [x, y] = about ?? centre(scroller.current!.getBoundingClientRect());
    const { left, top } = origin();
    const next = Math.min(Math.max(wanted, least), most);
    if (next === scale) return;
    anchor.current = {
      content: [(x - left) / scale, (y - top) / scale],
      window: [x, y],
    };
    setZoom(next);
  };
  useLayoutEffect(() => {
    if (!anchor.current) return;
    const { content, window } = anchor.current;
    anchor.current = undefined;
    const { left, top } = origin();
    scroller.current!.scrollBy({
      left: left + content[0] * scale - window[0],
      top: top + content[1] * scale - window[1],
      behavior: "instant",
    });
  });
  useGestures(scroller, (factor, about) => zoomTo(scale * factor, about));

  const show = useEffectEvent(({ x, y, width, height }: Rect) => {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } =
      scroller.current!;
    const across: Point = [x * scale, width * scale];
    const left = reveal(scrollLeft, clientWidth, across, "end");
    const starts = edges.map((edge) => edge * scale);
    scroller.current!.scrollTo({
      left:
        left === scrollLeft ? left : snap(left, clientWidth, across, starts),
      top: reveal(
        scrollTop,
        clientHeight,
        [y * scale, height * scale],
        "start",
      ),
    });
  });
  // Scrolling needs a layout. In the task that drew a large picture, that would hold the page up.
  const isNew = useRef(selected === undefined);
  useEffect(() => {
    const waits = isNew.current;
    isNew.current = false;
    if (!focus) return;
    if (!waits) return show(focus);
    const frame = requestAnimationFrame(() => show(focus));
    return () => cancelAnimationFrame(frame);
  }, [focus]);
  useEffect(() => {
    if (selected && !canvas.current!.contains(document.activeElement))
      show(selected);
  }, [selected, canvas]);

  // Room after the picture, so that its last screenful can start at an edge too.
  const overhang = content.width * scale - room.width;
  const lastStart = edges.find((edge) => edge * scale >= overhang);
  const paddingRight =
    overhang > 0 && lastStart !== undefined ? lastStart * scale - overhang : 0;

  const keys: Record<string, (() => void) | undefined> = {
    "+": () => zoomTo(zoomStep(scale, 1)),
    "=": () => zoomTo(zoomStep(scale, 1)),
    "-": () => zoomTo(zoomStep(scale, -1)),
    "0": () => setZoom(undefined),
    f: () => setZoom("fit"),
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const act = keys[event.key.toLowerCase()];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    act();
  };

  return (
    <>
      <div
        ref={scroller}
        className={pans ? "scroller pans" : "scroller"}
        style={{ bottom: room.height - height }}
        tabIndex={pans && !hasTabStop ? 0 : -1}
        onKeyDown={onKeyDown}
        onScroll={(event) => onPan?.(event.currentTarget.scrollLeft / scale)}
      >
        <svg
          className={`picture${scale < FAR ? " far" : ""}${scale < REMOTE ? " remote" : ""}`}
          role="group"
          aria-label={label}
          width={content.width * scale}
          height={content.height * scale}
          viewBox={`0 0 ${content.width} ${content.height}`}
          style={{ paddingRight, "--scale": scale } as CSSProperties}
        >
          <g ref={canvas} />
        </svg>
      </div>
      <div
        className={isDocked ? "view-tools docked" : "view-tools"}
        role="group"
        aria-label="Zoom"
        onKeyDown={onKeyDown}
      >
        {landmarks && pans && (
          <Overview {...{ scroller, content, room, scale, landmarks }} />
        )}
        {children}
        <button
          className="small square"
          aria-label="Zoom out"
          title="Zoom out (−)"
          onClick={keys["-"]}
        >
          <Icon name="minus" />
        </button>
        <button
          className="small scale"
          title="Back to the usual size (0)"
          onClick={keys["0"]}
        >
          {Math.round(scale * 100)}%
        </button>
        <button
          className="small square"
          aria-label="Zoom in"
          title="Zoom in (+)"
          onClick={keys["+"]}
        >
          <Icon name="plus" />
        </button>
        {(isDocked || natural < 1) && (
          <button className="small" title="Show it all (F)" onClick={keys.f}>
            Fit
          </button>
        )}
      </div>
    </>
  );
}
