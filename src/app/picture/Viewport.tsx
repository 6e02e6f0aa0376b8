import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type JSX,
  type PointerEvent,
  type RefObject,
} from "react";
import type { Rect, Size } from "../../views/geometry";

/** A small picture is enlarged this much at most. None is shrunk unless the user asks. */
const LARGEST_SCALE = 1.3;
const FOCUS_MARGIN = 28;

/** The room that an element has, scroll bars aside, so that their coming and going changes nothing. */
export function useSize(
  element: RefObject<HTMLElement | null>,
): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const target = element.current!;
    const measure = () =>
      setSize({ width: target.offsetWidth, height: target.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}

interface Props {
  room: Size;
  content: Size;
  label: string;
  /** The group to draw in. */
  canvas: RefObject<SVGGElement | null>;
  /** A part of the content to bring into view whenever it changes. */
  focus?: Rect;
}

/** Shows a picture at a readable size, and pans by scrolling or dragging when it does not fit. */
export function Viewport({
  room,
  content,
  label,
  canvas,
  focus,
}: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [isFitted, setFitted] = useState(false);
  // The room is measured in whole pixels, so one is left spare.
  const fit = Math.min(
    (room.width - 1) / content.width,
    (room.height - 1) / content.height,
    LARGEST_SCALE,
  );
  const scale = isFitted ? fit : Math.max(1, fit);

  useEffect(() => {
    if (!focus) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } =
      scroller.current!;
    scroller.current!.scrollTo({
      left: reveal(
        scrollLeft,
        clientWidth,
        focus.x * scale,
        focus.width * scale,
        "end",
      ),
      top: reveal(
        scrollTop,
        clientHeight,
        focus.y * scale,
        focus.height * scale,
        "start",
      ),
    });
  }, [focus, scale]);

  const drag = (event: PointerEvent) => {
    if (event.pointerType !== "mouse" || event.buttons !== 1) return;
    scroller.current!.scrollBy({
      left: -event.movementX,
      top: -event.movementY,
      behavior: "instant",
    });
  };

  return (
    <>
      <div
        ref={scroller}
        className={scale > fit ? "scroller pans" : "scroller"}
        tabIndex={scale > fit ? 0 : undefined}
      >
        <svg
          className="picture"
          role="group"
          aria-label={label}
          width={content.width * scale}
          height={content.height * scale}
          viewBox={`0 0 ${content.width} ${content.height}`}
          onPointerMove={drag}
        >
          <g ref={canvas} />
        </svg>
      </div>
      {fit < 1 && (
        <button className="small zoom" onClick={() => setFitted(!isFitted)}>
          {isFitted ? "Actual size" : "Fit"}
        </button>
      )}
    </>
  );
}

/** The nearest scroll position that shows a stretch or, if it is too long, its `favoured` side. */
function reveal(
  position: number,
  visible: number,
  start: number,
  length: number,
  favoured: "start" | "end",
): number {
  const [least, most] = [
    start + length + FOCUS_MARGIN - visible,
    start - FOCUS_MARGIN,
  ];
  if (least > most) return favoured === "start" ? most : least;
  return Math.min(Math.max(position, least), most);
}
