import { useId, type JSX } from "react";
import { formatBytes } from "../../views/wording";
import { Icon } from "../Icon";
import { OfflineStatus } from "../offline/OfflineStatus";
import { KillList } from "../picture/KillList";
import { useProgram } from "../state/program";
import { changeSettings } from "../state/settings";

const MEMORIES = [100, 200, 400, 800, 1600, 10_000, 100_000, 1e6, 1e7];
const ORDERS = [1, 2, 3, 4, 5];

export function ClusterSettings(): JSX.Element {
  const {
    memory,
    finishOrder,
    kills = [],
  } = useProgram(({ program }) => program.settings);
  const id = useId();
  const changed =
    Number(memory !== undefined) +
    Number(finishOrder !== undefined) +
    kills.length;
  return (
    <>
      <button
        className={changed > 0 ? undefined : "square"}
        aria-label="Settings"
        title="Memory, finish order and kills"
        popoverTarget={id}
      >
        <Icon name="sliders" />
        {changed > 0 && <span className="count">{changed}</span>}
      </button>
      <div id={id} className="popover settings" popover="auto">
        <Setting
          label="Memory for cached blocks"
          usual="Unlimited"
          value={memory}
          options={MEMORIES}
          describe={formatBytes}
          onChoose={(bytes) => changeSettings({ memory: bytes })}
        />
        <p>
          On each executor. A partition of a few small pairs takes 100 to 500 B.
        </p>
        <Setting
          label="Finish order"
          usual="By partition"
          value={finishOrder}
          options={ORDERS}
          describe={(seed) => `Random, seed ${seed}`}
          onChoose={(seed) => changeSettings({ finishOrder: seed })}
        />
        <p>
          The order in which results reach the driver. A commutative,
          associative reduce gives one answer for all.
        </p>
        <strong>Kills</strong>
        <KillList />
        <p>
          Pause anywhere, and press Kill beside an executor on the timeline.
        </p>
        <OfflineStatus />
      </div>
    </>
  );
}

interface SettingProps {
  label: string;
  /** The name of leaving it unset. */
  usual: string;
  value?: number;
  options: number[];
  describe(value: number): string;
  onChoose(value?: number): void;
}

function Setting({
  label,
  usual,
  value,
  options,
  describe,
  onChoose,
}: SettingProps): JSX.Element {
  // A link may hold any value.
  const all = [...new Set([...options, value ?? options[0]])].sort(
    (a, b) => a - b,
  );
  return (
    <label>
      <strong>{label}</strong>
      <select
        className="small"
        value={value ?? ""}
        onChange={({ target }) =>
          onChoose(target.value === "" ? undefined : Number(target.value))
        }
      >
        <option value="">{usual}</option>
        {all.map((option) => (
          <option key={option} value={option}>
            {describe(option)}
          </option>
        ))}
      </select>
    </label>
  );
}
