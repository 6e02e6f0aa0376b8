import { useEffect, useState } from "react";
import { Sandbox } from "../../cluster/browser/sandbox";
import { check, type Runner } from "../../lessons/check";
import type { Finding } from "../../lessons/goals";
import type { Lesson } from "../../lessons/lesson";
import { runBegins } from "../state/crash-guard";
import { filesFor } from "../state/file-list";
import { useProgram } from "../state/program";
import { requestFor, useRun, type RunState } from "../state/run";
import { record } from "./progress";

/** A program may loop for ever on the other data alone, where no Stop button reaches it. */
const PATIENCE_MS = 60_000;

/** A cluster of its own, so that a check leaves the learner's run and picture alone. */
const sandbox = new Sandbox();
let timer: ReturnType<typeof setTimeout> | undefined;
/** A check may be stopped while it waits for its files. */
let stops = 0;
let dropMark: (() => void) | undefined;

function endAside(): void {
  clearTimeout(timer);
  dropMark?.();
}

function stopAside(): void {
  stops++;
  endAside();
  sandbox.stop();
}

const runAside: Runner = async (program) => {
  const before = stops;
  const files = await filesFor(program, program.code);
  return new Promise((resolve) => {
    if (stops !== before) return;
    let output = "";
    dropMark = runBegins(useProgram.getState().program);
    timer = setTimeout(() => {
      stopAside();
      resolve({ output });
    }, PATIENCE_MS);
    const request = requestFor(program, program.code);
    sandbox.run(request, files, (event) => {
      if (event.type === "output") output += event.text;
      if (event.type !== "finished") return;
      endAside();
      resolve({ output, trace: event.trace, problem: event.problem });
    });
  });
};

/** How the last finished run met the challenge. It is not current while a later one is run or judged. */
export function useFindings(lesson: Lesson): {
  findings: Finding[];
  isCurrent: boolean;
} {
  const run = useRun();
  const [judged, setJudged] = useState<{
    run: RunState;
    findings: Finding[];
  }>();

  useEffect(() => {
    const { state, code } = run;
    if (code === undefined || (state !== "done" && state !== "failed")) return;
    let isWanted = true;
    const program = { ...useProgram.getState().program, code };
    void check(lesson, program, run, runAside).then((findings) => {
      if (!isWanted) return;
      setJudged({ run, findings });
      if (findings.every(({ isMet }) => isMet))
        record({ lesson: lesson.id, isSolved: true });
    });
    return () => {
      isWanted = false;
      stopAside();
    };
  }, [lesson, run]);

  return { findings: judged?.findings ?? [], isCurrent: judged?.run === run };
}
