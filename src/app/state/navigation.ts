import { freshSettings } from "../../project/examples";
import type { Opened } from "../../project/language-switch";
import { openLink, shareLink } from "../../project/link";
import { fragmentOf, type Place } from "../../project/place";
import type {
  LanguageId,
  Program,
  Settings,
  Source,
} from "../../project/program";
import { notify } from "./notices";
import { usePlace } from "./place";
import {
  draftIdFor,
  drafts,
  FIRST_PROGRAM,
  keepDraft,
  ownAddress,
  useProgram,
} from "./program";
import { expectRun, run } from "./run";
import { showView, type View } from "./view";

// Each program that is opened is an entry in the browser's history: a link, or a draft's id.

/** What a lesson's step or an operation's example opens with, or why it cannot. */
export type Entry = { program: Program; view?: View } | { message: string };

/** The place whose code is being fetched. Opening anything else drops it. */
let awaited: Place | undefined;

function show(opened: Opened, place?: Place): void {
  awaited = undefined;
  useProgram.setState({ draftId: undefined, ...opened });
  usePlace.setState({ place });
}

export function open({ program, draftId }: Opened): void {
  if (draftId === undefined) {
    history.pushState(null, "", shareLink(location.href, program));
  } else {
    keepDraft(draftId, program);
    history.pushState({ draftId }, "", ownAddress());
  }
  show({ program, draftId });
  run();
}

export function goTo(place: Place): void {
  if (location.hash !== fragmentOf(place))
    history.pushState(null, "", fragmentOf(place));
  void loadLocation().then(run);
}

/** Back to the learner's own work. */
export function leavePlace(): void {
  history.pushState(null, "", ownAddress());
  void loadLocation().then(run);
}

/** Loads the address's link, or else this entry's draft, the latest draft, or the first example. */
export async function loadLocation(): Promise<void> {
  const link = openLink(location.hash);
  if (link && "program" in link) return show(link);
  if (link && "place" in link) return loadPlace(link.place);
  loadDraft(link?.message);
}

function loadDraft(complaint?: string): void {
  if (complaint) notify({ text: complaint, isError: true });
  const wanted = (history.state as { draftId?: string } | null)?.draftId;
  const all = drafts();
  const draft = all.find(({ id }) => id === wanted) ?? all.at(0);
  show({ program: draft?.program ?? FIRST_PROGRAM, draftId: draft?.id });
}

async function loadPlace(place: Place): Promise<void> {
  awaited = place;
  expectRun();
  const entry = await fetchEntry(place).catch((): Entry => ({
    message: "That could not be loaded. Check the connection, then reload.",
  }));
  if (awaited !== place) return;
  if ("message" in entry) return loadDraft(entry.message);
  show({ program: entry.program }, place);
  showView(entry.view ?? "Data flow");
}

async function fetchEntry(place: Place): Promise<Entry> {
  return "lesson" in place
    ? (await import("../lessons/entry")).entryOf(place)
    : (await import("../reference/entry")).entryOf(place);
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
