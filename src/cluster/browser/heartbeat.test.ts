import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Heartbeat } from "./heartbeat";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("a frame is given up once, and only after it has stopped answering", () => {
  let isAlive = true;
  const onSilence = vi.fn();
  const heartbeat = new Heartbeat(
    () => isAlive && heartbeat.heard(),
    onSilence,
  );
  heartbeat.start();
  vi.advanceTimersByTime(60_000);
  isAlive = false;
  vi.advanceTimersByTime(8000);
  expect(onSilence).not.toHaveBeenCalled();
  heartbeat.start();
  vi.advanceTimersByTime(1000);
  expect(onSilence).toHaveBeenCalledOnce();
  expect(vi.getTimerCount()).toBe(0);
});
