import type { JSX } from "react";
import type { Trace } from "../../trace/trace";
import { partitionsRead, shuffleTraffic } from "../../views/reasons/edge-facts";
import {
  dependencyKind,
  whyDependency,
} from "../../views/reasons/why-dependency";
import { partitionerName } from "../../views/reasons/partitioners";
import { counted, rddName } from "../../views/wording";
import { Sentence } from "../Sentence";
import type { DetailsProps } from "./Details";
import { Facts, Few, Jump } from "./Facts";

/** Why an edge is narrow or wide, with the partitioners at its two ends. */
export function DependencyDetails({
  trace,
  selection: { rdd, dependency },
}: DetailsProps<"dependency">): JSX.Element {
  const { dependencies, call } = trace.rdds[rdd];
  const { parent, shuffle } = dependencies[dependency];
  const others = [...dependencies.keys()].filter((each) => each !== dependency);
  const isCut = trace.events.some(
    (event) => event.type === "checkpointed" && event.rdd === rdd,
  );
  return (
    <>
      <h2>
        <strong className={shuffle && "wide"}>
          {shuffle ? "Wide" : "Narrow"}
        </strong>{" "}
        · {dependencyKind(trace, rdd, dependency)}, line {call.line}
      </h2>
      <p>
        <Sentence phrases={whyDependency(trace, rdd, dependency)} />
      </p>
      {isCut && <p>A checkpoint cut this edge: later jobs do not follow it.</p>}
      <Facts
        of={{
          From: <RddLine trace={trace} rdd={parent} />,
          To: <RddLine trace={trace} rdd={rdd} />,
          Reads: !shuffle && partitionsRead(trace, rdd, dependency),
          Shuffled: shuffle && shuffleTraffic(trace, shuffle),
          [others.length > 1 ? "Other inputs" : "Other input"]: others.length >
            0 && (
            <Few items={others}>
              {(side) => (
                <>
                  <code>{rddName(trace, dependencies[side].parent)}</code> ·{" "}
                  <EdgeJump trace={trace} rdd={rdd} dependency={side} />
                </>
              )}
            </Few>
          ),
        }}
      />
    </>
  );
}

/** An RDD's name, its partitions and its partitioner. */
export function RddLine({
  trace,
  rdd,
}: {
  trace: Trace;
  rdd: number;
}): JSX.Element {
  const { partitions, partitioner } = trace.rdds[rdd];
  return (
    <>
      <code>{rddName(trace, rdd)}</code> ·{" "}
      {partitions === undefined
        ? "partitions unknown"
        : counted(partitions, "partition")}{" "}
      ·{" "}
      {partitioner ? (
        <code>{partitionerName(partitioner)}</code>
      ) : (
        "no partitioner"
      )}
    </>
  );
}

export function EdgeJump({
  trace,
  rdd,
  dependency,
}: {
  trace: Trace;
  rdd: number;
  dependency: number;
}): JSX.Element {
  const { shuffle } = trace.rdds[rdd].dependencies[dependency];
  return (
    <span className={shuffle && "wide"}>
      <Jump trace={trace} to={{ kind: "dependency", rdd, dependency }}>
        {shuffle ? "Wide" : "Narrow"}
      </Jump>
    </span>
  );
}
