export type LanguageId = "ts" | "scala";

/** The same program in each language. */
export type Twins = Record<LanguageId, string>;

export interface Source {
  language: LanguageId;
  code: string;
}

/** What a user makes and keeps: the code, and the settings that decide what a run of it does. */
export interface Program extends Source {
  settings: Settings;
  /** In a comparison: the code that is not in the editor. It shares the language and the settings. */
  variant?: string;
  /** Set while `code` is B, and so `variant` is A. */
  side?: "B";
  /** Set for code that came in a link or a project file, and for all that is made of it by editing. */
  guest?: Guest;
}

/** All the files that a stranger's program may read, beside the samples. No link can set it. */
export interface Guest {
  /** The id of the files that came with it. */
  files?: string;
  /** The user's own files and folders that the user has let it read. */
  allowed: string[];
}

export interface Settings {
  executors: number;
  parallelism: number;
  /** What `Math.random` draws from. */
  seed: number;
  kills?: Kill[];
  /** The bytes that each executor has for cached blocks; absent for no limit. */
  memory?: number;
  /** What the order of each stage's results is drawn from; absent for partition order. */
  finishOrder?: number;
}

/** Kills `executor` once `after` tasks of the program have succeeded. */
export interface Kill {
  executor: number;
  after: number;
}

export const DEFAULT_SETTINGS: Settings = {
  executors: 2,
  parallelism: 2,
  seed: 0,
};
