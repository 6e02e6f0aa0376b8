import {
  useEffect,
  useRef,
  type JSX,
  type PointerEvent,
  type RefObject,
} from "react";
import type { Landmark } from "../../views/camera";
import type { Size } from "../../views/geometry";

const HEIGHT = 28;
const WIDTHS = { least: 72, most: 420 };

interface Props {
  scroller: RefObject<HTMLElement | null>;
  content: Size;
  room: Size;
  scale: number;
  landmarks: Landmark[];
}

/** The whole picture in outline, with the part in view. Scrolling does the same by keyboard. */
export function Overview({
  scroller,
  content,
  room,
  scale,
  landmarks,
}: Props): JSX.Element {
  const lens = useRef<SVGRectElement>(null);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const follow = () => {
      const [x, y] = [element.scrollLeft / scale, element.scrollTop / scale];
      const width = Math.min(element.clientWidth / scale, content.width - x);
      const height = Math.min(element.clientHeight / scale, content.height - y);
      for (const [name, value] of Object.entries({ x, y, width, height }))
        lens.current?.setAttribute(name, String(Math.max(0, value)));
    };
    // At once, it would force a new picture's layout into the task that drew it.
    const frame = requestAnimationFrame(follow);
    element.addEventListener("scroll", follow);
    return () => {
      cancelAnimationFrame(frame);
      element.removeEventListener("scroll", follow);
    };
  }, [scroller, scale, content, room]);

  const pan = (event: PointerEvent) => {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { x, y, width, height } = event.currentTarget.getBoundingClientRect();
    const { clientWidth, clientHeight } = scroller.current!;
    scroller.current!.scrollTo({
      left:
        ((event.clientX - x) / width) * content.width * scale - clientWidth / 2,
      top:
        ((event.clientY - y) / height) * content.height * scale -
        clientHeight / 2,
      behavior: "instant",
    });
  };

  const natural = (2 * HEIGHT * content.width) / content.height;
  return (
    <svg
      className="overview"
      aria-hidden="true"
      width={Math.min(Math.max(natural, WIDTHS.least), WIDTHS.most)}
      height={HEIGHT}
      viewBox={`0 0 ${content.width} ${content.height}`}
      preserveAspectRatio="none"
      onPointerDown={pan}
      onPointerMove={pan}
    >
      {landmarks.map(({ kind, ...rect }, index) => (
        <rect key={index} className={kind} {...rect} />
      ))}
      <rect ref={lens} className="lens" />
    </svg>
  );
}
