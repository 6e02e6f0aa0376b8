import { useMemo, type JSX } from "react";
import type { Draft } from "../../project/drafts";
import { EXAMPLES, type Example } from "../../project/examples";
import { LANGUAGE_NAMES } from "../../project/languages";
import { shorten } from "../../views/text-fit";
import { open, openExample } from "../state/navigation";
import { drafts, useProgram } from "../state/program";

const GROUPS: [Example["kind"], string][] = [
  ["narrow", "Narrow: no shuffle"],
  ["wide", "Wide: a shuffle"],
  ["lazy", "Laziness"],
  ["kept", "Keeping and recovering"],
  ["shared", "Shared variables"],
];

export function ExampleMenu(): JSX.Element {
  const draftId = useProgram((state) => state.draftId);
  const others = useMemo(
    () => drafts().filter(({ id }) => id !== draftId),
    [draftId],
  );
  const choose = (value: string) => {
    const example = EXAMPLES.find(({ title }) => title === value);
    const draft = drafts().find(({ id }) => id === value);
    if (example) openExample(example.code, example.settings);
    else if (draft) open({ program: draft.program, draftId: draft.id });
  };

  return (
    <select
      className="menu"
      aria-label="Examples"
      value=""
      onChange={(event) => choose(event.target.value)}
    >
      <option value="" disabled hidden>
        Examples
      </option>
      {GROUPS.map(([kind, label]) => (
        <optgroup key={kind} label={label}>
          {EXAMPLES.filter((example) => example.kind === kind).map(
            ({ title }) => (
              <option key={title}>{title}</option>
            ),
          )}
        </optgroup>
      ))}
      {others.length > 0 && (
        <optgroup label="Your drafts">
          {others.map((draft) => (
            <option key={draft.id} value={draft.id}>
              {describe(draft)}
            </option>
          ))}
        </optgroup>
      )}
    </select>
  );
}

function describe({ savedAt, program }: Draft): string {
  const when = new Date(savedAt).toLocaleString(undefined, {
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
  });
  return `${when} · ${LANGUAGE_NAMES[program.language]}${program.variant === undefined ? "" : ", A and B"}${program.guest ? ", from a link" : ""} · ${shorten(program.code.trim().split("\n", 1)[0], 32) || "empty"}`;
}
