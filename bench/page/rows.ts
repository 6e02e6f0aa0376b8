import type { LanguageId } from "../../src/lang/language";
import { LANGUAGE_NAMES } from "../../src/project/languages";
import { lessonOnSpark } from "./on-spark";
import { measureEditing } from "./editing";
import { heapOf, holdingsOf, measureEndurance } from "./endurance";
import { measureLongestTask, measureSmoothness } from "./frames";
import { measureOpening } from "./opening";
import { LESSON, MILLION_RECORDS, THOUSAND_ELEMENTS } from "./programs";
import { linkTo, type Site } from "./visit";

export type Row = [measure: string, target: string, result: string];

const LANGUAGES = ["ts", "scala"] as const;

const ms = (milliseconds: number): string => `${Math.round(milliseconds)} ms`;
const judged = (result: string, isMet: boolean): string =>
  isMet ? result : `${result}, **missed**`;

async function* opening(site: Site): AsyncGenerator<Row> {
  const { cold } = await lessonOnSpark();
  yield ["Spark's start to its first result", "none", ms(cold.ms)];
  // With a comment added, it is a program that the page has never seen.
  const link = (language: LanguageId) =>
    linkTo(`${LESSON[language]}// Shared\n`, language);
  for (const [what, fragment] of [
    ["the page", ""],
    ["a link to TypeScript", link("ts")],
    ["a link to Scala", link("scala")],
  ] as const) {
    const { milliseconds, gzippedBytes, longestTask } = await measureOpening(
      site,
      fragment,
    );
    const lead = cold.ms / milliseconds;
    yield [
      `Opening ${what}: time to the first picture`,
      "10× Spark",
      judged(`${ms(milliseconds)}, ${lead.toFixed(1)}×`, lead >= 10),
    ];
    yield [
      `Opening ${what}: JavaScript fetched by then, gzipped`,
      "under 250 kB",
      judged(`${Math.round(gzippedBytes / 1000)} kB`, gzippedBytes < 250_000),
    ];
    if (fragment === "")
      yield [
        "Opening the page: longest main-thread task, the editor's start included",
        "none",
        ms(longestTask),
      ];
  }
}

async function* editing(site: Site): AsyncGenerator<Row> {
  const { warm } = await lessonOnSpark();
  yield ["The first example on warm Spark", "none", ms(warm.ms)];
  for (const language of LANGUAGES) {
    const { fromRun, fromKeystroke } = await measureEditing(site, language);
    const name = LANGUAGE_NAMES[language];
    yield [
      `Edit, then Run, to the new picture: ${name}`,
      "under 100 ms, and under Spark",
      judged(ms(fromRun), fromRun < Math.min(100, warm.ms)),
    ];
    yield [
      `Last keystroke to the new picture, with the pause for typing: ${name}`,
      "none",
      ms(fromKeystroke),
    ];
  }
}

async function* frames(site: Site): AsyncGenerator<Row> {
  const { elementsInView, playing, scrubbing } = await measureSmoothness(site);
  const row = (what: string, onTime: number): Row => [
    `${what} with ${elementsInView.toLocaleString("en")} elements in view: frames within 17 ms`,
    "95%",
    judged(`${(100 * onTime).toFixed(1)}%`, onTime >= 0.95),
  ];
  yield row("Playing", playing);
  yield row("Scrubbing", scrubbing);
}

async function* tasks(site: Site): AsyncGenerator<Row> {
  for (const [what, code] of [
    ["1,000 drawn elements", THOUSAND_ELEMENTS],
    ["1 M records", MILLION_RECORDS],
  ]) {
    const longest = await measureLongestTask(site, code);
    yield [
      `Longest main-thread task in a run of ${what}`,
      "100 ms",
      judged(longest === 0 ? "under 50 ms" : ms(longest), longest <= 100),
    ];
  }
}

async function* endurance(site: Site): AsyncGenerator<Row> {
  const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;
  const row = <K extends string>(
    what: string,
    readings: Record<K, number>[],
    key: K,
    format: (value: number) => string = String,
  ): Row => [
    `${what} after 0, 100 and 200 runs`,
    "no growth",
    readings.map((each) => format(each[key])).join(", "),
  ];
  const holdings = await measureEndurance(site, 200, holdingsOf);
  yield row("Workers", holdings, "workers");
  yield row("DOM nodes", holdings, "domNodes");
  yield row("Event listeners", holdings, "listeners");
  yield row("Resident memory", holdings, "residentBytes", megabytes);
  const heaps = await measureEndurance(site, 200, heapOf);
  yield row("The page's objects", heaps, "otherBytes", megabytes);
  yield row("The page's compiled code", heaps, "codeBytes", megabytes);
}

export const PARTS = { opening, editing, frames, tasks, endurance };
