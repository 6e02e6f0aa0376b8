import { useRef, useState, type JSX } from "react";
import { flushSync } from "react-dom";
import { LONGEST_LINK } from "../../project/link";
import { currentLink, useSharesFiles, type Shared } from "../state/share";
import { SharedFiles } from "./SharedFiles";

export function Share(): JSX.Element {
  const [shared, setShared] = useState<Shared>();
  const [isCopied, setCopied] = useState(false);
  const popover = useRef<HTMLDivElement>(null);

  const share = async () => {
    const made = await currentLink();
    // What the link holds is on screen before the link is anywhere else.
    flushSync(() => {
      setShared(made);
      setCopied(false);
    });
    popover.current!.togglePopover(true);
    // Plain HTTP has no clipboard, and a browser may refuse it. The link is there to copy by hand.
    navigator.clipboard?.writeText(made.link).then(
      () => setCopied(true),
      () => {},
    );
  };

  return (
    <>
      <button onClick={() => void share()}>Share</button>
      <div ref={popover} className="popover share" popover="auto">
        <strong role="status">
          {isCopied ? "Copied to the clipboard" : "Copy this address"}
        </strong>
        <input
          aria-label="Link"
          readOnly
          value={shared?.link ?? ""}
          onFocus={(event) => event.target.select()}
        />
        <p>
          It opens this program with its settings, at this view, step and
          selection. Nothing is uploaded.
        </p>
        {shared && shared.link.length > LONGEST_LINK && (
          <p>
            A mail or chat program may cut a link this long. A project file,
            under Export, is safer.
          </p>
        )}
        {shared && (
          <SharedFiles
            {...shared}
            onInclude={(isWanted) => {
              useSharesFiles.setState(isWanted, true);
              void share();
            }}
          />
        )}
      </div>
    </>
  );
}
