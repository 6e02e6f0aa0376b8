import type { Reply } from "../engine/executor/messages";

const LENGTH_BYTES = 4;
const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** A reply as it goes through the mailbox: the length of its JSON, the JSON, and a task's result. */
export function packReply(reply: Reply): Uint8Array<ArrayBuffer> {
  const isOutcome = reply.type === "outcome";
  const result = isOutcome ? reply.outcome.result : [];
  const rest = isOutcome
    ? { ...reply, outcome: { ...reply.outcome, result: undefined } }
    : reply;
  const json = encoder.encode(JSON.stringify(rest));
  const bytes = new Uint8Array(LENGTH_BYTES + json.length + result.length);
  new DataView(bytes.buffer).setUint32(0, json.length);
  bytes.set(json, LENGTH_BYTES);
  bytes.set(result, LENGTH_BYTES + json.length);
  return bytes;
}

export function unpackReply(bytes: Uint8Array): Reply {
  const end =
    LENGTH_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  const reply = JSON.parse(
    decoder.decode(bytes.subarray(LENGTH_BYTES, end)),
  ) as Reply;
  if (reply.type === "outcome") reply.outcome.result = bytes.subarray(end);
  return reply;
}
