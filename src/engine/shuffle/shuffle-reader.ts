import type { FetchRecord } from "../../trace/trace";
import { concatenate, END, type Cursor } from "../collections/cursor";
import { MarkReader } from "../executor/marks";
import type { Computation, Recorder } from "../executor/recorder";
import type { ClassPath } from "../serializer/class-path";
import { Decoder } from "../serializer/decoder";
import { pairOf } from "../values/pair";
import type { Pair } from "../values/value";
import type { Block } from "./block";

interface Reading {
  classPath: ClassPath;
  recorder: Recorder;
  reader: Computation;
  dependency: number;
}

/** The reduce side of a shuffle: the pairs of each block in turn, decoded as they are pulled. */
export function readBlocks(blocks: Block[], reading: Reading): Cursor<Pair> {
  const { classPath, recorder, reader, dependency } = reading;
  const { shuffleReads } = recorder;
  const pairs = concatenate(blocks, (block): Cursor<Pair> => {
    const decoder = new Decoder(classPath, block.bytes);
    const marks = new MarkReader(block.marks);
    const fetch: FetchRecord = {
      dependency,
      mapTask: block.mapTask,
      records: 0,
    };
    reader.record.fetches.push(fetch);
    return {
      next() {
        if (fetch.records === block.count) return (reader.input = END);
        const pair = pairOf(decoder.read(), decoder.read());
        recorder.origin = marks.at(fetch.records++);
        return (reader.input = pair);
      },
    };
  });
  return {
    next() {
      const pair = pairs.next();
      if (pair === END) shuffleReads.reported = shuffleReads.pulled;
      else shuffleReads.pulled++;
      return pair;
    },
  };
}
