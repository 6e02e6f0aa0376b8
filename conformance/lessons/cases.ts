/** The programs of `src/lessons` as conformance programs. Only their recordings are kept here. */
import { fileURLToPath } from "node:url";
import { LESSONS } from "../../src/lessons/lessons";
import { programOf } from "../../src/lessons/programs";
import { SECTIONS } from "../../src/lessons/reference/sections";
import { STEPS } from "../../src/project/place";
import type { Program } from "../program";
import { RecordingFile } from "../recording";

export interface Case {
  name: string;
  /** The Scala program, then its twin if it has one. */
  programs: Program[];
  recording: RecordingFile;
}

function caseOf(name: string, sources: Record<string, string>): Case {
  const file = fileURLToPath(
    new URL(`recordings/${name}.json`, import.meta.url),
  );
  return {
    name,
    programs: Object.entries(sources).map(([extension, source]) => ({
      fileName: `${name}.${extension}`,
      source,
      files: {},
    })),
    recording: new RecordingFile(file, name),
  };
}

/** A program that several steps share is recorded once, under the first. */
const lessonCases = LESSONS.flatMap((lesson) => {
  const seen = new Set<string>();
  return STEPS.flatMap((step) => {
    const scala = programOf(lesson, step, "scala").code;
    if (seen.has(scala)) return [];
    seen.add(scala);
    const ts = programOf(lesson, step, "ts").code;
    return caseOf(`lesson-${lesson.id}-${step}`, { scala, ts });
  });
});

/** Spark 3 removed it. */
const NOT_IN_SPARK = "sc.accumulator";

/** A section's examples make one program, each in a block of its own. */
const referenceCases = Object.entries(SECTIONS).map(([title, examples]) =>
  caseOf(`reference-${title.toLowerCase().replace(/\W+/g, "-")}`, {
    scala: examples
      .filter(({ id }) => id !== NOT_IN_SPARK)
      .map(({ id, code }) => `println("-- ${id}");\n{\n${code.scala}}\n`)
      .join(""),
  }),
);

export const LESSON_CASES: Case[] = [...lessonCases, ...referenceCases];
