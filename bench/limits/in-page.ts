import { setTimeout as sleep } from "node:timers/promises";
import type { LanguageId } from "../../src/lang/language";
import { lineSaying, type Attempt } from "./caps";
import { Tab } from "./tab";
import { LONG_LINE, MALFORMED_TRACE, TRIALS, type Trial } from "./trials";

const STOP_AFTER_MS = 2000;
const HAMMER_BLOWS = 30;
const FIRST = "println(1)";

interface Setting {
  url: string;
  language: LanguageId;
  isolates: boolean;
}

/** Each must leave a page that runs the next program. */
function attempt(
  name: string,
  { url, language, isolates }: Setting,
  act: (tab: Tab) => Promise<string>,
): Attempt {
  return {
    name,
    async perform(cleanUp) {
      const link = `${url}#lang=${language}&code=${FIRST}`;
      const tab = await Tab.open(link, isolates, cleanUp);
      await tab.reaches("done");
      const outcome = await act(tab);
      await tab.paste("println(sc.range(0, 4242).count())");
      await tab.press("Run");
      await tab.says("[role=log]", "4242");
      if (tab.errors.length > 0) throw tab.errors[0];
      return outcome;
    },
  };
}

async function run(tab: Tab, trial: Trial, code: string): Promise<string> {
  const { data, says, succeeds, mayCrash } = trial;
  if (data) {
    await tab.add("data.txt", data());
    await tab.says(".notice", "Added data.txt");
  }
  await tab.paste(code);
  await tab.press("Run");
  if (!says) {
    await sleep(STOP_AFTER_MS);
    await tab.press("Stop");
    await tab.reaches("idle");
    return "Stop ends it";
  }
  const hasCrashed = await Promise.race([
    tab.reaches("done", "failed").then(() => false),
    tab.crash.then(() => true),
  ]);
  if (!hasCrashed)
    return lineSaying(
      says,
      await tab.says(succeeds ? "[role=log], .problem" : ".problem"),
    );
  if (!mayCrash || tab.isolates) throw new Error("the tab crashed");
  await tab.reload();
  await tab.shows(code);
  await tab.says(".notice", "never ended");
  return "The tab crashes, and reloads with the draft, which waits for Run";
}

async function hammer(tab: Tab): Promise<string> {
  await tab.paste("sc.range(0, 4).foreach(n => { while (true) {} })");
  for (let blow = 0; blow < HAMMER_BLOWS; blow++) {
    await tab.press("Run");
    // The pauses vary, so that Stop meets a run in each of its phases.
    await sleep((blow * 37) % 200);
    await tab.press("Stop");
  }
  await tab.reaches("idle");
  return `${HAMMER_BLOWS} of each`;
}

export function pageAttempts(url: string, language: LanguageId): Attempt[] {
  const setting = { url, language, isolates: true };
  const act = (trial: Trial) => (tab: Tab) => run(tab, trial, trial[language]);
  return [
    ...TRIALS.map((trial) => attempt(trial.name, setting, act(trial))),
    ...TRIALS.filter(({ mayCrash }) => mayCrash).map((trial) =>
      attempt(
        `${trial.name}, one process`,
        { ...setting, isolates: false },
        act(trial),
      ),
    ),
    attempt("a 52 MB line of source", setting, async (tab) => {
      await tab.paste(`println("${LONG_LINE()}")`, FIRST);
      return tab.says(".notice", "2,000,000 characters");
    }),
    attempt("Run and Stop hammered", setting, hammer),
  ];
}

export function pageTrace(url: string): Attempt {
  const setting = { url, language: "ts", isolates: true } as const;
  return attempt("a malformed trace file", setting, async (tab) => {
    await tab.add("trace.json", MALFORMED_TRACE);
    return tab.says(".notice", "trace file is damaged");
  });
}
