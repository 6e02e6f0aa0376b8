import { freshSettings } from "../../project/examples";
import type { Opened } from "../../project/language-switch";
import { openLink } from "../../project/link";
import { fragmentOf, type Place } from "../../project/place";
import type {
  LanguageId,
  Program,
  Settings,
  Source,
} from "../../project/program";
import type { Viewpoint } from "../../project/viewpoint";
import { currentEntry, enter, enterLink, granted, ownAddress } from "./address";
import { didNotEnd, runDropped } from "./crash-guard";
import { admit, keepBrought } from "./guest-files";
import { dismissTopic, notify } from "./notices";
import { usePlace } from "./place";
import {
  draftIdFor,
  drafts,
  FIRST_PROGRAM,
  fitsAddress,
  keepDraft,
  keeper,
  useProgram,
} from "./program";
import { expectRun, forgetRun, run, useRunState } from "./run";
import { showView, type View } from "./view";
import { expectViewpoint } from "./viewpoint";

// Each program that is opened is an entry in the browser's history: a link, or a draft's id.

/** What a lesson's step or an operation's example opens with, or why it cannot. */
export type Entry = { program: Program; view?: View } | { message: string };

/** The place whose code is being fetched. Opening anything else drops it. */
let awaited: Place | undefined;

/** Of a notice about the last thing that was opened. */
const TOPIC = "opening";
const HELD_TOPIC = "not started";

useRunState.subscribe(() => dismissTopic(HELD_TOPIC));

function show(
  opened: Opened,
  { place, viewpoint }: { place?: Place; viewpoint?: Viewpoint } = {},
): void {
  awaited = undefined;
  dismissTopic(TOPIC);
  useProgram.setState({ draftId: undefined, ...opened });
  usePlace.setState({ place });
  expectViewpoint(viewpoint);
}

export function open(
  { program, draftId }: Opened,
  viewpoint?: Viewpoint,
): void {
  if (draftId === undefined && fitsAddress(program)) {
    enterLink("pushState", program);
  } else {
    draftId ??= draftIdFor(program);
    draftId = keepDraft(draftId, program) ?? draftId;
    enter("pushState", { draftId }, ownAddress());
  }
  show({ program, draftId }, { viewpoint });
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
  void followAddress();
}

/** Opens what the address holds, and runs it unless its last run here never ended. */
export async function followAddress(isReturn = false): Promise<void> {
  runDropped();
  await loadLocation(isReturn);
  if (!didNotEnd(useProgram.getState().program)) return run();
  forgetRun();
  notify({
    topic: HELD_TOPIC,
    text: "The last run of this program never ended: it hung, or crashed the tab. So it was not started again.",
    isError: true,
    action: { label: "Start it anyway", perform: run },
  });
}

/** Loads the address's link, or else this entry's draft, the latest draft, or the first example. */
async function loadLocation(isReturn = false): Promise<void> {
  const link = openLink(location.hash);
  if (link && "program" in link) {
    const program = { ...link.program, guest: granted(admit(link.files)) };
    return show({ program }, link);
  }
  if (link && "place" in link) return loadPlace(link.place);
  loadDraft(link?.message, isReturn);
}

/** Back and Forward return to what was there, though there may be a later draft by now. */
function loadDraft(complaint?: string, isReturn = false): void {
  const { draftId: wanted, isFirst, filesFrom } = currentEntry();
  const all = isReturn && isFirst ? [] : drafts();
  const draft = all.find(({ id }) => id === wanted) ?? all.at(0);
  if (draft) keeper.hold(draft);
  const origin = openLink(filesFrom ?? "");
  if (origin && "program" in origin) {
    admit(origin.files);
    keepBrought(draft?.program.guest);
  }
  enter("replaceState", { draftId: draft?.id, isFirst: !draft, filesFrom });
  show({ program: draft?.program ?? FIRST_PROGRAM, draftId: draft?.id });
  if (complaint) notify({ topic: TOPIC, text: complaint, isError: true });
}

async function loadPlace(place: Place): Promise<void> {
  awaited = place;
  expectRun();
  const entry = await fetchEntry(place).catch((): Entry => ({
    message: "That could not be loaded. Check the connection, then reload.",
  }));
  if (awaited !== place) return;
  if ("message" in entry) return loadDraft(entry.message);
  show({ program: entry.program }, { place });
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
