import {
  describeFailedTask,
  summarizeProblem,
  type Problem,
} from "../../trace/problem";
import type { Position, Trace } from "../../trace/trace";
import { stepAt } from "../../views/flow/scene";
import { lineAt } from "../../views/flow/stops";
import { useEditorFocus } from "../state/editor-focus";
import { usePlayer } from "../state/player";
import { useProgram } from "../state/program";
import { useRun } from "../state/run";
import { LineNotes } from "./line-notes";
import { lineValues } from "./line-values";
import { monaco } from "./monaco";
import { NoteZones } from "./note-zones";
import { OperationMarks } from "./operation-marks";

type Decoration = monaco.editor.IModelDeltaDecoration;

/**
 * Shows the last run in the editor. Its error, values and current line go with the first edit.
 * Its tags and notes stay, faded, so that nothing jumps while a rerun is on its way.
 */
export function annotate(
  editor: monaco.editor.IStandaloneCodeEditor,
  model: monaco.editor.ITextModel,
): void {
  const ofRun = editor.createDecorationsCollection();
  const ofStep = editor.createDecorationsCollection();
  const notes = new LineNotes(editor, model);
  const zones = new NoteZones(editor);
  const marks = new OperationMarks(editor, model);
  const isCurrent = () =>
    useRun.getState().code === useProgram.getState().program.code;
  const within = (line: number) =>
    Math.min(Math.max(line, 1), model.getLineCount());
  const onLine = (
    line: number,
    options: Decoration["options"],
  ): Decoration => ({
    range: new monaco.Range(
      within(line),
      1,
      within(line),
      model.getLineMaxColumn(within(line)),
    ),
    options,
  });

  let marked: Trace | undefined;
  const showRun = (): void => {
    const {
      trace,
      problem,
      values = [],
    } = isCurrent()
      ? useRun.getState()
      : { trace: undefined, problem: undefined };
    // A run that ends after an edit has no places in this code.
    if (isCurrent() || useRun.getState().trace !== marked) marks.load(trace);
    marked = useRun.getState().trace;
    notes.show(marks.placed(), lineValues(values), !isCurrent());
    const at = problem?.position;
    const failed = {
      isWholeLine: true,
      className: "line-failed",
      marginClassName: "line-failed",
    };
    ofRun.set(at ? [onLine(at.line, failed)] : []);
    const remarks = trace?.notes ?? [];
    if (isCurrent() || marks.placed().length === 0) zones.show(remarks);
    else zones.fade();
    const { Error, Warning } = monaco.MarkerSeverity;
    const wordAt = ({ line, column }: Position) =>
      wordRange(within(line), column, model);
    monaco.editor.setModelMarkers(model, "run", [
      ...(problem && at
        ? [{ severity: Error, message: explain(problem), ...wordAt(at) }]
        : []),
      ...remarks.map(({ position, text }) => ({
        severity: Warning,
        message: text,
        ...wordAt(position),
      })),
    ]);
    if (at) editor.revealLineInCenterIfOutsideViewport(within(at.line));
  };

  let shown = "";
  const showStep = (): void => {
    const { scene, time } = usePlayer.getState();
    const step =
      scene && isCurrent() ? scene.steps[stepAt(scene, time)] : undefined;
    const line = step && lineAt(scene!, time);
    const className = step?.tone === "wide" ? "line-wide" : "line-current";
    const wanted =
      line === undefined || step?.tone === "failed"
        ? ""
        : `${line} ${className}`;
    if (wanted === shown) return;
    shown = wanted;
    ofStep.set(
      wanted
        ? [
            onLine(line!, {
              isWholeLine: true,
              className,
              marginClassName: className,
            }),
          ]
        : [],
    );
  };

  const showAll = (): void => {
    showRun();
    showStep();
  };
  useRun.subscribe((now, before) => {
    // A rerun while typing, or the other variant, changes the run and perhaps not its state.
    if (
      now.state !== before.state ||
      now.problem !== before.problem ||
      now.trace !== before.trace
    )
      showAll();
  });
  useProgram.subscribe(showAll);
  usePlayer.subscribe(showStep);
  useEditorFocus.subscribe(({ position }) => {
    if (!position) return;
    editor.setPosition({ lineNumber: position.line, column: position.column });
    editor.revealLineInCenter(position.line);
    editor.focus();
  });
  showAll();
}

function explain(problem: Problem): string {
  const parts = [
    summarizeProblem(problem),
    problem.task && describeFailedTask(problem.task),
    problem.advice,
  ];
  return parts.filter(Boolean).join("\n");
}

function wordRange(
  line: number,
  column: number,
  model: monaco.editor.ITextModel,
): monaco.IRange {
  // A failed property read points at its dot.
  const isDot = model.getLineContent(line)[column - 1] === ".";
  const word = model.getWordAtPosition({
    lineNumber: line,
    column: column + Number(isDot),
  });
  const start = Math.max(
    1,
    Math.min(word?.startColumn ?? column, model.getLineMaxColumn(line) - 1),
  );
  return {
    startLineNumber: line,
    endLineNumber: line,
    startColumn: start,
    endColumn: word?.endColumn ?? start + 1,
  };
}
