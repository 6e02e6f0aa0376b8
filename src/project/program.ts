/** What a user makes and keeps: the code, and the settings that decide what a run of it does. */
export interface Program {
  language: "ts" | "scala";
  code: string;
  settings: Settings;
}

export interface Settings {
  executors: number;
  parallelism: number;
  /** What `Math.random` draws from. */
  seed: number;
}

export const DEFAULT_SETTINGS: Settings = {
  executors: 2,
  parallelism: 2,
  seed: 0,
};
