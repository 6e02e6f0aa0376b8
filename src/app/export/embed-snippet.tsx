import { useRef, useState, type JSX } from "react";
import { listed } from "../../views/wording";
import { isLocal, snippetFor } from "../embed/snippet";
import { currentLink, type Shared } from "../state/share";
import { openDialog } from "./dialog";

const FILES_ARE: Record<Shared["filesAre"], string> = {
  in: "Every reader can read that. Share has a box to leave files out.",
  "left out": "Share has a box to put files in.",
  "too big": "That is too big for a link.",
};

export async function perform(): Promise<void> {
  openDialog("Embed in a page", <Snippet {...await currentLink()} />);
}

function Snippet({ link, files, filesAre }: Shared): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const [status, setStatus] = useState("");
  const snippet = snippetFor(link);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(snippet);
      setStatus("Copied to the clipboard");
    } catch {
      // Plain HTTP has no clipboard, and a browser may refuse it.
      area.current!.select();
      setStatus("It is selected: copy it by hand");
    }
  };
  return (
    <>
      <textarea
        ref={area}
        aria-label="Snippet"
        rows={7}
        readOnly
        value={snippet}
        onFocus={({ target }) => target.select()}
      />
      <p>
        Paste this into your page’s HTML. The program is in the snippet, and
        runs in each reader’s browser.
      </p>
      {files.length > 0 && (
        <p>
          <strong>
            It {filesAre === "in" ? "holds" : "lacks"}{" "}
            {listed(files.map(({ name }) => name))}.
          </strong>{" "}
          {FILES_ARE[filesAre]}
        </p>
      )}
      {isLocal(link) && (
        <p>
          <strong>This address works only on this computer.</strong> For others,
          make the snippet from a copy of Shuffleboard that they can reach.
        </p>
      )}
      <div className="buttons">
        <span role="status">{status}</span>
        <button type="button" className="primary" onClick={() => void copy()}>
          Copy
        </button>
        <button>Close</button>
      </div>
    </>
  );
}
