import { freshSettings } from "../../project/examples";
import type { Opened } from "../../project/language-switch";
import { openLink, shareLink } from "../../project/link";
import type { LanguageId, Settings, Source } from "../../project/program";
import { notify } from "./notices";
import {
  draftIdFor,
  drafts,
  FIRST_PROGRAM,
  keepDraft,
  ownAddress,
  useProgram,
} from "./program";
import { run } from "./run";

// Each program that is opened is an entry in the browser's history: a link, or a draft's id.

export function open({ program, draftId }: Opened): void {
  if (draftId === undefined) {
    history.pushState(null, "", shareLink(location.href, program));
  } else {
    keepDraft(draftId, program);
    history.pushState({ draftId }, "", ownAddress());
  }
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

export function openExample(
  twins: Record<LanguageId, string>,
  wanted?: Partial<Settings>,
): void {
  const { language, settings } = useProgram.getState().program;
  open({
    program: {
      language,
      code: twins[language],
      settings: freshSettings(settings, wanted),
    },
  });
}

export function openAsDraft(source: Source): void {
  const settings = freshSettings(useProgram.getState().program.settings);
  const program = { ...source, settings };
  open({ program, draftId: draftIdFor(program) });
}
