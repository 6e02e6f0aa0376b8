export type LanguageId = "ts" | "scala";

export interface Source {
  language: LanguageId;
  code: string;
}

/** What a user makes and keeps: the code, and the settings that decide what a run of it does. */
export interface Program extends Source {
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
