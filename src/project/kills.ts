import type { Kill, Settings } from "./program";

export const MAX_KILLS = 32;

const isSameKill = (a: Kill, b: Kill): boolean =>
  a.executor === b.executor && a.after === b.after;

/** Kills are kept in the order that they happen, and each only once. */
export function withKill(settings: Settings, kill: Kill): Settings {
  const others = withoutKill(settings, kill).kills ?? [];
  const kills = [...others, kill].sort((a, b) => a.after - b.after);
  return { ...settings, kills };
}

export function withoutKill(settings: Settings, kill: Kill): Settings {
  return keeping(settings, (other) => !isSameKill(other, kill));
}

/** Drops the kills of executors that are no longer there. */
export function withExecutors(settings: Settings, executors: number): Settings {
  return keeping(
    { ...settings, executors },
    (kill) => kill.executor <= executors,
  );
}

function keeping(
  { kills = [], ...others }: Settings,
  test: (kill: Kill) => boolean,
): Settings {
  return kills.some(test) ? { ...others, kills: kills.filter(test) } : others;
}
