import { useRef, useState, type JSX } from "react";
import { mentionsFile } from "../../project/examples";
import { shareLink } from "../../project/link";
import { useFiles } from "../state/file-list";
import { useProgram } from "../state/program";

export function Share(): JSX.Element {
  const [shared, setShared] = useState<{ link: string; file?: string }>();
  const [isCopied, setCopied] = useState(false);
  const popover = useRef<HTMLDivElement>(null);

  const share = () => {
    const { program } = useProgram.getState();
    const link = shareLink(location.href, program);
    setShared({
      link,
      file: useFiles
        .getState()
        .files.find(({ name }) =>
          mentionsFile(program.code + (program.variant ?? ""), name),
        )?.name,
    });
    setCopied(false);
    popover.current!.showPopover();
    // Plain HTTP has no clipboard, and a browser may refuse it. The link is there to copy by hand.
    navigator.clipboard?.writeText(link).then(
      () => setCopied(true),
      () => {},
    );
  };

  return (
    <>
      <button onClick={share}>Share</button>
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
          The program and its settings are in the link itself. Nothing is
          uploaded.
        </p>
        {shared?.file && <p>{shared.file} is not in it: send that file too.</p>}
      </div>
    </>
  );
}
