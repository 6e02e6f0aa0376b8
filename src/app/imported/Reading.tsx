import type { JSX } from "react";
import { counted } from "../../views/wording";
import { useReading } from "./state";

/** How far the log has been read. */
export function Reading(): JSX.Element | null {
  const reading = useReading((state) => state.reading);
  if (!reading) return null;
  const { name, share, tasks, cancel } = reading;
  return (
    <div className="notice reading">
      <span role="status">Reading {name}</span>
      <progress
        aria-label="Read so far"
        value={share > 0 ? share : undefined}
      />
      <output aria-live="off">{tasks > 0 && counted(tasks, "task")}</output>
      <button onClick={cancel}>Cancel</button>
    </div>
  );
}
