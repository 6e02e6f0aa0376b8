import type { ReadRequest } from "./protocol";
import { readFiles } from "./read-files";

onmessage = ({ data }: MessageEvent<ReadRequest>) =>
  // The page hears of a thrown error, but not of a rejection.
  readFiles(data, (event) => postMessage(event)).catch(reportError);
