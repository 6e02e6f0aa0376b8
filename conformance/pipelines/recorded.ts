import { fileURLToPath } from "node:url";
import { RecordingFile } from "../recording";
import { batchName } from "./generator";

/** The batches whose runs on Spark are kept. The programs are not: their seeds give them. */
export const RECORDED_SEEDS = Array.from({ length: 15 }, (_, at) => at + 1);

export function batchRecording(seed: number): RecordingFile {
  const file = new URL(`recordings/${seed}.json.gz`, import.meta.url);
  return new RecordingFile(fileURLToPath(file), batchName(seed));
}
