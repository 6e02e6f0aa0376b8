import type { TaskOutcome } from "../engine/executor/messages";

const LENGTH_BYTES = 4;

/** An outcome as it goes through the mailbox: the length of its JSON, the JSON, the result. */
export function packOutcome({
  result,
  ...rest
}: TaskOutcome): Uint8Array<ArrayBuffer> {
  const json = new TextEncoder().encode(JSON.stringify(rest));
  const bytes = new Uint8Array(LENGTH_BYTES + json.length + result.length);
  new DataView(bytes.buffer).setUint32(0, json.length);
  bytes.set(json, LENGTH_BYTES);
  bytes.set(result, LENGTH_BYTES + json.length);
  return bytes;
}

export function unpackOutcome(bytes: Uint8Array): TaskOutcome {
  const end =
    LENGTH_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  const json = new TextDecoder().decode(bytes.subarray(LENGTH_BYTES, end));
  return {
    ...(JSON.parse(json) as Omit<TaskOutcome, "result">),
    result: bytes.subarray(end),
  };
}
