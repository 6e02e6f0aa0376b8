import { rollup } from "d3-array";
import type { Trace } from "../../trace/trace";
import { pointAt, usePointing } from "../state/pointing";
import { toggle, useSelection } from "../state/selection";
import { useTracing } from "../state/tracing";
import { monaco } from "./monaco";
import { nameColumns, operationsOf, type Operation } from "./operation-tags";

type Decoration = monaco.editor.IModelDeltaDecoration;

export interface PlacedOperation extends Operation {
  /** Where its name is now. */
  range: monaco.Range;
}

const { NeverGrowsWhenTypingAtEdges } = monaco.editor.TrackedRangeStickiness;

/**
 * The run's operations, on their names in the code. They follow the names through edits, so the
 * code and a stale picture still point at each other.
 */
export class OperationMarks {
  private known: { operation: Operation; id: string; name: string }[] = [];
  private readonly lights: monaco.editor.IEditorDecorationsCollection;

  constructor(
    editor: monaco.editor.IStandaloneCodeEditor,
    private readonly model: monaco.editor.ITextModel,
  ) {
    this.lights = editor.createDecorationsCollection();
    for (const store of [usePointing, useSelection, useTracing])
      store.subscribe(() => this.light());

    const { CONTENT_TEXT, CONTENT_WIDGET } = monaco.editor.MouseTargetType;
    editor.onMouseMove(({ target }) => {
      if (target.type === CONTENT_TEXT)
        pointAt(this.at(target.position)?.calls);
      else if (target.type !== CONTENT_WIDGET) pointAt();
    });
    editor.onMouseLeave(({ event }) => {
      const next = event.browserEvent.relatedTarget;
      if (!(next instanceof Element && next.closest("[data-call]"))) pointAt();
    });
    editor.addAction({
      id: "explain-operation",
      label: "Explain This Operation",
      keybindings: [monaco.KeyMod.Alt | monaco.KeyCode.Enter],
      contextMenuGroupId: "navigation",
      run: () => {
        const cursor = editor.getPosition()!;
        const onLine = this.placed().filter(
          ({ range }) => range.startLineNumber === cursor.lineNumber,
        );
        const nearest =
          onLine.findLast(({ range }) => range.startColumn <= cursor.column) ??
          onLine.at(0);
        if (nearest) toggle({ kind: "operation", call: nearest.call.id });
      },
    });
  }

  /** The code must be what the trace came from. */
  load(trace: Trace | undefined): void {
    const { model } = this;
    const operations = (trace ? operationsOf(trace) : []).filter(
      ({ call }) => call.line >= 1 && call.line <= model.getLineCount(),
    );
    const perLine = rollup(
      operations,
      ({ length }) => length,
      ({ call }) => call.line,
    );
    const names = operations.map(({ call, tags }): Decoration => {
      const [start, end] = nameColumns(model.getLineContent(call.line), call);
      // In a chain, an underline says which tag is whose.
      const isChained = perLine.get(call.line)! > 1 && tags.length > 0;
      return {
        range: new monaco.Range(call.line, start, call.line, end),
        options: {
          stickiness: NeverGrowsWhenTypingAtEdges,
          inlineClassName: isChained ? `chained chained-${tags[0].kind}` : null,
        },
      };
    });
    this.known = model
      .deltaDecorations(
        this.known.map(({ id }) => id),
        names,
      )
      .map((id, index) => ({
        id,
        operation: operations[index],
        name: model.getValueInRange(names[index].range),
      }));
    this.light();
  }

  /** Those whose names are still in the code. */
  placed(): PlacedOperation[] {
    return this.known.flatMap(({ operation, id, name }) => {
      const range = this.model.getDecorationRange(id);
      const isIntact = range && this.model.getValueInRange(range) === name;
      return isIntact ? { ...operation, range } : [];
    });
  }

  private at(position: monaco.IPosition): PlacedOperation | undefined {
    return this.placed().find(({ range }) => range.containsPosition(position));
  }

  private light(): void {
    const pointed = usePointing.getState().calls;
    const { tracedCalls } = useTracing.getState();
    const { selection } = useSelection.getState();
    const selected = selection?.kind === "operation" && selection.call;
    this.lights.set(
      this.placed().flatMap(({ calls, range }): Decoration[] => {
        const isTraced = calls.some((id) => tracedCalls.has(id));
        const className = calls.some((id) => pointed.has(id) || id === selected)
          ? "name-pointed"
          : isTraced && "name-traced";
        if (!className) return [];
        const options = {
          className,
          stickiness: NeverGrowsWhenTypingAtEdges,
          linesDecorationsClassName: isTraced ? "line-traced" : null,
        };
        return [{ range, options }];
      }),
    );
  }
}
