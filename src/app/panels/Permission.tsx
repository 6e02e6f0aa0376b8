import type { JSX } from "react";
import { mentionsFile } from "../../project/examples";
import { rootsOf } from "../../project/guest";
import type { InputFile } from "../../project/input-files";
import { listed } from "../../views/wording";
import { allow, useWithheld } from "../state/guest";
import { run, useRun } from "../state/run";
import { focusPanel } from "./NameForm";

const MISSING_FILE = /InvalidInputException|FileNotFoundException/;

/** Under Files: all that a stranger's program cannot read. */
export function WithheldFiles(): JSX.Element | null {
  return <Permission files={useWithheld()} />;
}

/** Under Output: those that it seems to have missed. */
export function MissedFiles(): JSX.Element | null {
  const withheld = useWithheld();
  const code = useRun((run) => (run.state === "running" ? "" : run.code));
  const isMissing = useRun(({ problem }) =>
    MISSING_FILE.test(`${problem?.type} ${problem?.message}`),
  );
  const named = withheld.filter(({ name }) => mentionsFile(code ?? "", name));
  return <Permission files={isMissing && !named[0] ? withheld : named} />;
}

function Permission({ files }: { files: InputFile[] }): JSX.Element | null {
  if (files.length === 0) return null;
  const roots = rootsOf(files);
  return (
    <div className="permission" role="note">
      <p>
        This program came from a link or a project file, so it cannot read your{" "}
        {listed(roots)}.
      </p>
      <button
        className="small"
        onClick={({ currentTarget }) => {
          focusPanel(currentTarget);
          allow(roots);
          run();
        }}
      >
        Let it read {roots.length === 1 ? "that" : "them"}
      </button>
    </div>
  );
}
