import { useEffect, useRef, type JSX, type ReactNode } from "react";
import { create } from "zustand";
import { faultOfName, freeName } from "../../project/input-files";
import { pickedFiles } from "../dropped-files";
import { useFiles } from "../state/file-list";
import { addFiles } from "../state/files";
import { NameForm } from "./NameForm";

/** Outside the component, so that a look at another tab does not lose it. */
const usePasted = create<{ name: string; text?: string }>(() => ({ name: "" }));

function begin(text: string): void {
  usePasted.setState({ name: freeName(useFiles.getState().files), text });
}

/** Takes what is pasted while the panel shows and no field has the focus. */
function takePaste(event: ClipboardEvent): void {
  const { target, clipboardData } = event;
  const isInField =
    target instanceof Element &&
    target.closest("input, textarea, .monaco-editor");
  if (isInField || !clipboardData) return;
  event.preventDefault();
  // A spreadsheet's cells come both as text and as a picture.
  const text = clipboardData.getData("text/plain");
  const files = pickedFiles(clipboardData.files);
  const isNames = files.some(({ path }) => text.includes(path));
  if (text === "" || isNames) return void (files.length > 0 && addFiles(files));
  const typed = usePasted.getState().text;
  if (typed === undefined) begin(text);
  else usePasted.setState({ text: typed + text });
}

/** A button beside `children`, or the form that it opens. */
export function PasteData({ children }: { children: ReactNode }): JSX.Element {
  const { name, text } = usePasted();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const take = (event: ClipboardEvent) =>
      box.current?.offsetParent && takePaste(event);
    document.addEventListener("paste", take);
    return () => document.removeEventListener("paste", take);
  }, []);

  return (
    <div ref={box}>
      {text === undefined ? (
        <div className="file-tools">
          <button className="small" onClick={() => begin("")}>
            Paste data
          </button>
          {children}
        </div>
      ) : (
        <NameForm
          name={name}
          verb="Add"
          faultOf={(wanted, files) =>
            text === ""
              ? "Paste or type some data first."
              : faultOfName(wanted, files)
          }
          onChange={(changed) => usePasted.setState({ name: changed })}
          onSubmit={(path) =>
            void addFiles([{ path, file: new File([text], path) }], true)
          }
          onClose={() => usePasted.setState({ text: undefined })}
        >
          <textarea
            aria-label="Data"
            placeholder="Paste or type here. Each line is one element."
            rows={4}
            wrap="off"
            autoFocus
            spellCheck={false}
            value={text}
            onChange={({ target }) =>
              usePasted.setState({ text: target.value })
            }
          />
        </NameForm>
      )}
    </div>
  );
}
