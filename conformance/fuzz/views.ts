// All that the page works out from a trace, short of drawing it.
import { expect } from "vitest";
import * as things from "../../src/app/cluster/things";
import { operationsOf } from "../../src/app/editor/operation-tags";
import { adviceFor } from "../../src/trace/advice";
import { callsOf } from "../../src/trace/calls";
import { accumulatorsAt, executorsAt } from "../../src/trace/cluster-state";
import { trailOf } from "../../src/trace/element-trail";
import { isLogged, type LoggedTrace } from "../../src/trace/logged";
import { skewsIn } from "../../src/trace/logged-skew";
import { lossAt } from "../../src/trace/partition-lineage";
import { relationsOf } from "../../src/trace/relations";
import { report } from "../../src/trace/report";
import type { SelectionOf } from "../../src/trace/selection";
import { shufflesOfJob } from "../../src/trace/shuffles";
import type { JobRecord, Trace } from "../../src/trace/trace";
import { wordAdvice } from "../../src/views/advice-wording";
import { focusOf } from "../../src/views/flow/focus";
import { flowInWords } from "../../src/views/flow/in-words";
import { lanesOf as flowLanesOf } from "../../src/views/flow/lanes";
import { layOut } from "../../src/views/flow/layout";
import { clockOf } from "../../src/views/flow/position";
import { outputToCome } from "../../src/views/flow/printing";
import { mergingsOf } from "../../src/views/flow/returns";
import { sceneOf, type Scene } from "../../src/views/flow/scene";
import { GRAINS } from "../../src/views/flow/schedule";
import { stopsOf } from "../../src/views/flow/stops";
import { tripsOf } from "../../src/views/flow/traffic";
import { whereabouts } from "../../src/views/flow/whereabouts";
import { FOLDED, lineageOf } from "../../src/views/lineage/graph";
import { cardOf, edgeLabel, stageStatus } from "../../src/views/lineage/labels";
import { layOutLineage } from "../../src/views/lineage/layout";
import { applicationTree, rowsOf } from "../../src/views/lineage/tree";
import { describeUsage } from "../../src/views/lineage/usage";
import { exchangesOf } from "../../src/views/log/exchanges";
import { layOutFlow } from "../../src/views/log/flow-layout";
import { barsOf, lanesOf, spanOfJob, ticksOf } from "../../src/views/log/lanes";
import { describeMoment } from "../../src/views/log/moment";
import { cardsOf } from "../../src/views/log/stage-cards";
import { aboutStage, wordSkew } from "../../src/views/log/wording";
import { inputsOfCall } from "../../src/views/reasons/call-inputs";
import {
  partitionsRead,
  shuffleTraffic,
} from "../../src/views/reasons/edge-facts";
import { whyDependency } from "../../src/views/reasons/why-dependency";
import { whyJob } from "../../src/views/reasons/why-job";
import { whySkipped } from "../../src/views/reasons/why-skipped";
import { storedReads, whyStage } from "../../src/views/reasons/why-stage";
import * as account from "../../src/views/shuffle/account";
import { cellAmounts, gridFor } from "../../src/views/shuffle/grid";
import { matrixAt } from "../../src/views/shuffle/matrix";
import { whyItWentThere } from "../../src/views/shuffle/placement";
import { reportLoss } from "../../src/views/tracing/loss-report";
import { storyOf } from "../../src/views/tracing/story";

const ROOM = { width: 950, height: 620 };

/** No view throws, and none has a hole in its words or its measures. */
export function expectShowable(trace: Trace): void {
  const shown = [
    report(trace),
    lineage(trace),
    isLogged(trace) ? ofLog(trace) : ofRun(trace),
  ];
  const text = JSON.stringify(shown, (_, value: unknown) =>
    typeof value === "number" ? String(value) : value,
  );
  const hole = text.search(/NaN|Infinity|undefined|native code/);
  if (hole >= 0)
    throw new Error(
      `A hole: ${text.slice(Math.max(0, hole - 120), hole + 40)}`,
    );
}

function lineage(trace: Trace): unknown {
  const everything = { has: () => true } as unknown as Set<string>;
  const keys = rowsOf(applicationTree(trace), everything).map(
    ({ branch }) => branch.key,
  );
  expect(new Set(keys).size).toBe(keys.length);
  return [false, true].map((showsHidden) => {
    const graph = lineageOf(trace, { ...FOLDED, showsHidden });
    const { width, height, nodes } = layOutLineage(trace, graph);
    return [
      trace.jobs.length > 0 && [width, height],
      [...nodes.values()],
      graph.nodes.map((node) => cardOf(trace, node)),
      graph.edges.map((edge) => edgeLabel(trace, edge)),
    ];
  });
}

function ofLog(trace: LoggedTrace): unknown {
  return [
    skewsIn(trace).map((skew) => wordSkew(trace, skew)),
    trace.stages.map((stage) => aboutStage(trace, stage)),
    trace.jobs.map((job) => {
      const [cards, span] = [cardsOf(trace, job), spanOfJob(trace, job)];
      return [
        cards &&
          layOutFlow(cards.root).cards.map(({ rect, card }) => [
            rect,
            card.status,
            card.lines,
          ]),
        lanesOf(trace, span).flatMap(({ rows }) =>
          rows.map((row) => barsOf(row, span, 800)),
        ),
        ticksOf(span, 800),
        describeMoment(trace, span, span.end),
        exchangesOf(trace, job).length,
      ];
    }),
  ];
}

function ofRun(trace: Trace): unknown {
  const { jobOfStage, tasksOfStage } = relationsOf(trace);
  return [
    operationsOf(trace),
    adviceFor(trace).map((advice) => wordAdvice(trace, advice, "ts")),
    [...callsOf(trace).keys()].map((call) => inputsOfCall(trace, call)),
    trace.rdds.map(({ id, dependencies }) => [
      describeUsage(trace, id),
      dependencies.map(({ shuffle }, side) => [
        whyDependency(trace, id, side),
        shuffle
          ? shuffleTraffic(trace, shuffle)
          : partitionsRead(trace, id, side),
      ]),
    ]),
    trace.stages.map((stage) => [
      jobOfStage.get(stage.id)!.id,
      stageStatus(trace, stage),
      whySkipped(trace, stage.id),
      whyStage(trace, stage.id),
      storedReads(trace, tasksOfStage[stage.id]),
    ]),
    trace.tasks.map((task) => [
      things.describeTask(trace, task, false),
      task.shuffleWrite?.blocks.map((block) =>
        block.elements.map((each) => whyItWentThere(trace, task, block, each)),
      ),
    ]),
    trace.jobs.map((job) => ofJob(trace, job)),
  ];
}

function ofJob(trace: Trace, job: JobRecord): unknown {
  const scenes = GRAINS.flatMap(
    (grain) => sceneOf(trace, job, undefined, grain) ?? [],
  );
  return [
    whyJob(trace, job.id),
    mergingsOf(job),
    scenes.map(flow),
    scenes.slice(0, 1).map((scene) => [cluster(scene), tracing(scene)]),
  ];
}

function flow(scene: Scene): unknown {
  const layout = layOut(scene.flow, ROOM);
  flowLanesOf(scene);
  tripsOf(scene);
  return [
    [...layout.rects.values()],
    flowInWords(scene.flow),
    stopsOf(scene),
    scene.steps.map((step) => [
      step.lead,
      step.sentence,
      focusOf(step, scene.flow, layout),
      outputToCome(scene)(step.start).length,
    ]),
  ];
}

/** The executors and the shuffles, half way and at the end. */
function cluster(scene: Scene): unknown {
  const { trace, flow, schedule } = scene;
  return [schedule.duration / 2, schedule.duration].map((time) => {
    const now = clockOf(scene)(time);
    const position = { start: flow.extent.start, now, running: [] };
    return [
      accumulatorsAt(trace, now).map(({ value }) => value),
      executorsAt(trace, now).map((state) =>
        [state, ...state.losses].map((held) =>
          things.describeLoss(trace, held),
        ),
      ),
      shufflesOfJob(trace, flow.job).map((shuffle) => {
        const matrix = matrixAt(trace, shuffle, position);
        return [
          account.shuffleTitle(shuffle),
          account.ruleOf(trace, shuffle),
          account.partsOf(shuffle, matrix, "bytes"),
          account.balanceOf(matrix, "records"),
          account.hashedKeys(matrix),
          matrix.columns.map((column, reducer) => [
            account.mergeOf(column),
            account.columnRule(shuffle, reducer),
          ]),
          cellAmounts(matrix, gridFor(matrix, ROOM)),
        ];
      }),
    ];
  });
}

/** Selects each partition of the job, an element of each, and a result. */
function tracing(scene: Scene): unknown {
  const { trace, flow } = scene;
  const follow = (selection: SelectionOf<"element" | "result">) => {
    const trail = trailOf(trace, selection);
    whereabouts(scene, selection, { trail });
    return storyOf(trace, trail);
  };
  const records = flow.stages
    .flatMap(({ tasks }) => tasks)
    .flatMap(({ partitions }) => partitions);
  return [
    follow({ kind: "result", call: flow.job.call.id, item: 0 }),
    records.map(({ rdd, index, elements }) => {
      const selection = { kind: "partition", rdd, partition: index } as const;
      const loss = lossAt(trace, selection, flow.extent.end);
      whereabouts(scene, selection, { loss });
      return [
        reportLoss(trace, loss),
        elements
          .slice(0, 1)
          .map(({ id }) => follow({ kind: "element", element: id })),
      ];
    }),
  ];
}
