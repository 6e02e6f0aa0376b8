import { detectLanguage } from "../../project/detect-language";
import { switchLanguage, type Switch } from "../../project/language-switch";
import { LANGUAGE_NAMES } from "../../project/languages";
import type { LanguageId, Source } from "../../project/program";
import { goTo, open, openAsDraft } from "./navigation";
import { dismissTopic, notify } from "./notices";
import { usePlace } from "./place";
import { drafts, editProgram, useProgram } from "./program";
import { run, useRun } from "./run";

/** Fewer characters at once are typing, during which the language must hold still. */
const SHORTEST_PASTE = 8;
const TOPIC = "language";

let lastSwitch: Switch | undefined;

export function chooseLanguage(language: LanguageId): void {
  const current = useProgram.getState();
  const from = current.program.language;
  if (language === from) return;
  const { place } = usePlace.getState();
  if (place) return goTo({ ...place, language });
  lastSwitch = switchLanguage(current, language, drafts(), lastSwitch);
  dismissTopic(TOPIC);
  open(lastSwitch.opened);
  if (lastSwitch.setAside)
    notify({
      topic: TOPIC,
      text: `Your ${LANGUAGE_NAMES[from]} is kept. Switch back to return to it.`,
      isBrief: true,
    });
}

/** An edit that put `inserted` in the code. The language follows a paste, and the undoing of one. */
export function editCode(code: string, inserted: string): void {
  const isOther = (language?: LanguageId): language is LanguageId =>
    language !== undefined &&
    language !== useProgram.getState().program.language;
  const pasted =
    inserted.trim().length >= SHORTEST_PASTE
      ? detectLanguage(inserted)
      : undefined;
  if (!isOther(pasted)) return editProgram({ code });

  if (detectLanguage(code) === pasted) return runAs({ language: pasted, code });
  editProgram({ code });
  notify({
    topic: TOPIC,
    text: `What you pasted looks like ${LANGUAGE_NAMES[pasted]}.`,
    action: {
      label: "Open it on its own",
      perform: () => openAsDraft({ language: pasted, code: inserted }),
    },
  });
}

/** Code that was typed in the other language fails, with a message that would only puzzle. */
export function recogniseOnFailure(): void {
  useRun.subscribe(({ state, trace, code: ran }, before) => {
    const { code, language } = useProgram.getState().program;
    if (before.state !== "running" || state !== "failed" || code !== ran)
      return;
    const found = detectLanguage(code);
    if (!found || found === language) return;
    // Other listeners must see this failure before the next run starts.
    if (!trace) return queueMicrotask(() => runAs({ language: found, code }));
    const name = LANGUAGE_NAMES[found];
    notify({
      topic: TOPIC,
      text: `This looks like ${name}.`,
      action: {
        label: `Run it as ${name}`,
        perform: () => chooseLanguage(found),
      },
    });
  });
}

function runAs(source: Source): void {
  editProgram(source);
  const text = `Recognised as ${LANGUAGE_NAMES[source.language]}.`;
  notify({ topic: TOPIC, text, isBrief: true });
  run();
}
