import type { JSX } from "react";
import { isDealing } from "../../trace/shuffles";
import {
  balanceOf,
  hashedKeys,
  ruleOf,
  samplingJobs,
} from "../../views/shuffle/account";
import { Sentence } from "../Sentence";
import { pickJob } from "../state/player";
import { toggle } from "../state/selection";
import { showView } from "../state/view";
import { ElementChip } from "./ElementChip";
import type { Shown } from "./use-matrix";

const KEY_CELLS = 20;

/** Why the records went where they did, and how evenly. */
export function Reasons({
  scene,
  shuffle,
  matrix,
  measure,
}: Shown): JSX.Element {
  const sampling = samplingJobs(scene.trace, shuffle).at(0);
  const { partitions } = shuffle.partitioner;
  const { keys, isWhole } = hashedKeys(matrix);
  return (
    <div className="shuffle-reasons">
      <p>
        <Sentence phrases={ruleOf(scene.trace, shuffle)} />{" "}
        {sampling && (
          <button
            onClick={() => {
              pickJob(sampling.id);
              showView("Data flow");
            }}
          >
            See job {sampling.id}.
          </button>
        )}{" "}
        <strong>{balanceOf(matrix, measure)}</strong>
      </p>
      {keys.length > 0 && partitions > 1 && !isDealing(shuffle.reader) && (
        <ul aria-label="Keys and their hashes">
          {!isWhole && <li>A sample of the keys:</li>}
          {keys.map(({ key, hash, reducer, element }) => (
            <li key={element}>
              <button onClick={() => toggle({ kind: "element", element })}>
                <ElementChip
                  text={key}
                  colour={scene.colours.get(key)}
                  limit={KEY_CELLS}
                />{" "}
                <code>
                  {hash} mod {partitions} = <b>{reducer}</b>
                </code>
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
