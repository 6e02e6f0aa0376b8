import {
  useCallback,
  useState,
  useSyncExternalStore,
  type JSX,
  type ReactNode,
} from "react";
import { createPortal } from "react-dom";
import { Split } from "./Split";

const PHONE = matchMedia("(max-width: 700px), (max-height: 480px)");
const UPRIGHT = matchMedia("(max-width: 1100px) and (orientation: portrait)");

type Screen = "phone" | "upright" | "wide";

function watchScreen(onChange: () => void): () => void {
  addEventListener("resize", onChange);
  return () => removeEventListener("resize", onChange);
}

const screenNow = (): Screen =>
  PHONE.matches ? "phone" : UPRIGHT.matches ? "upright" : "wide";

type Props = Record<"lesson" | "code" | "panels" | "picture", ReactNode>;

/** The editor is moved between arrangements rather than made anew, so turning a tablet keeps its undo. */
export function Panes({ code, ...others }: Props): JSX.Element {
  const [home] = useState(() =>
    Object.assign(document.createElement("div"), { className: "editor-pane" }),
  );
  const adopt = useCallback(
    (place: HTMLElement | null) => place?.append(home),
    [home],
  );
  return (
    <>
      <Arrangement
        {...others}
        code={<div ref={adopt} className="editor-pane" />}
      />
      {createPortal(code, home)}
    </>
  );
}

/** Code beside the picture; above it on an upright tablet; and on a phone, a page that scrolls. */
function Arrangement({ lesson, code, panels, picture }: Props): JSX.Element {
  const screen = useSyncExternalStore(watchScreen, screenNow);
  if (screen === "phone")
    return (
      <div className="phone">
        {lesson}
        <div className="phone-picture">{picture}</div>
        <div className="phone-panels">{panels}</div>
        <div className="phone-code">{code}</div>
      </div>
    );
  const isWide = screen === "wide";
  return (
    <Split
      key={screen}
      isRow={isWide}
      usual={isWide && innerWidth >= 1200 ? 33 : 37}
      least={200}
      label="Resize the picture"
    >
      <div className="editor-pane">
        {isWide && lesson}
        <Split
          isRow={!isWide}
          usual={isWide ? 64 : 54}
          least={80}
          label="Resize the editor"
        >
          {code}
          <div className="editor-pane">
            {!isWide && lesson}
            {panels}
          </div>
        </Split>
      </div>
      {picture}
    </Split>
  );
}
