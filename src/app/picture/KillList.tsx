import type { JSX } from "react";
import { lossBy } from "../../trace/moment";
import { counted } from "../../views/wording";
import { Icon } from "../Icon";
import { useProgram } from "../state/program";
import { useRun } from "../state/run";
import { removeKill } from "../state/settings";

export function KillList(): JSX.Element | null {
  const kills = useProgram(({ program }) => program.settings.kills);
  const trace = useRun((run) =>
    run.state === "running" ? undefined : run.trace,
  );
  const imported = useRun((run) => run.imported);
  if (!kills?.length || imported) return null;
  return (
    <ul className="kills" aria-label="Kills">
      {kills.map((kill, index) => {
        const text = `executor ${kill.executor} after ${counted(kill.after, "task")}`;
        const isMissed = trace !== undefined && !lossBy(trace, kill);
        return (
          <li key={index} className={isMissed ? "missed" : undefined}>
            Kill {text}
            {isMissed && " · not reached"}
            <button
              className="bare"
              aria-label={`Remove the kill of ${text}`}
              onClick={() => removeKill(kill)}
            >
              <Icon name="close" />
            </button>
          </li>
        );
      })}
    </ul>
  );
}
