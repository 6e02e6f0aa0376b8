import { EngineError, OVER_LIMIT } from "./errors";

/** Every size that a run is held to. The README lists them. */
export const LIMITS = {
  sourceLength: 2_000_000,
  partitions: 10_000,
  rdds: 20_000,
  tasks: 100_000,
  shuffleBlocks: 1_000_000,
  buckets: 1_000_000,
  sampleSize: 10_000_000,
  /** Bytes in a file that is read whole or decompressed, and in all that a run saves. */
  fileBytes: 500_000_000,
  /** Bytes in a text file that has to be turned into UTF-8. */
  convertedBytes: 200_000_000,
  /** Characters that one task may print. */
  taskOutput: 50_000_000,
} as const;

export function checkLimit(amount: number, limit: number, what: string): void {
  if (amount <= limit) return;
  throw new EngineError(
    OVER_LIMIT,
    `Shuffleboard allows at most ${limit.toLocaleString("en-US")} ${what}, and this program needs more.`,
    { unwrapped: true },
  );
}
