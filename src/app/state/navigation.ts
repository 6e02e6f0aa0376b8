import type { Draft } from "../../project/drafts";
import { openLink, shareLink } from "../../project/link";
import type { Program } from "../../project/program";
import { notify } from "./notices";
import {
  drafts,
  FIRST_PROGRAM,
  keepDraft,
  ownAddress,
  useProgram,
} from "./program";
import { run } from "./run";

// Each program that is opened is an entry in the browser's history: a link, or a draft's id.

function open(program: Program, draftId?: string): void {
  useProgram.setState({ program, draftId });
  run();
}

/** Loads the address's link, or else this entry's draft, the latest draft, or the first example. */
export function loadLocation(): void {
  const link = openLink(location.hash);
  if (link && "program" in link)
    return useProgram.setState({ program: link.program, draftId: undefined });
  if (link) notify({ text: link.message, isError: true });
  const wanted = (history.state as { draftId?: string } | null)?.draftId;
  const all = drafts();
  const draft = all.find(({ id }) => id === wanted) ?? all.at(0);
  useProgram.setState({
    program: draft?.program ?? FIRST_PROGRAM,
    draftId: draft?.id,
  });
}

export function openExample(code: string): void {
  const program: Program = {
    ...useProgram.getState().program,
    language: "ts",
    code,
  };
  history.pushState(null, "", shareLink(location.href, program));
  open(program);
}

export function openDraft({
  id,
  program,
}: Pick<Draft, "id" | "program">): void {
  keepDraft(id, program);
  history.pushState({ draftId: id }, "", ownAddress());
  open(program, id);
}
