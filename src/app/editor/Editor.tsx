import "./editor.css";
import {
  useEffect,
  useRef,
  useState,
  type ClipboardEvent,
  type JSX,
} from "react";
import { LIMITS } from "../../engine/limits";
import { formatCount } from "../../views/wording";
import { afterFirstPicture } from "../state/first-picture";
import { editCode } from "../state/language";
import { notify } from "../state/notices";
import { useProgram } from "../state/program";
import { LiveSwitch } from "./LiveSwitch";

/** It could neither run nor be kept as a draft, and would freeze the editor. */
function refuseHugePaste(event: ClipboardEvent): void {
  const most = LIMITS.sourceLength;
  if (event.clipboardData.getData("text/plain").length <= most) return;
  event.preventDefault();
  event.stopPropagation();
  notify({
    text: `Nothing was pasted: a program has at most ${formatCount(most)} characters. Data can be added under Files.`,
    isError: true,
  });
}

/** A plain text area at first, so that the page works before Monaco has loaded, or if it never does. */
export function Editor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const [isReady, setReady] = useState(false);
  const code = useProgram(({ program }) => (isReady ? "" : program.code));

  useEffect(() => {
    afterFirstPicture()
      .then(() => import("./monaco-editor"))
      .then(async ({ mountEditor }) => {
        await mountEditor(host.current!, () =>
          document.activeElement === plain.current ? plain.current! : undefined,
        );
        setReady(true);
      })
      .catch(() =>
        notify({
          text: "The full editor could not be loaded, so this is a plain one.",
          isError: true,
        }),
      );
  }, []);

  return (
    <div className="editor" onPasteCapture={refuseHugePaste}>
      <div ref={host} className="monaco-host" />
      {!isReady && (
        <textarea
          ref={plain}
          aria-label="Program"
          spellCheck={false}
          value={code}
          onChange={({ target, nativeEvent }) =>
            editCode(target.value, (nativeEvent as InputEvent).data ?? "")
          }
        />
      )}
      <LiveSwitch />
    </div>
  );
}
