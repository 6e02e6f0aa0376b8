import type { ClassPath } from "./class-path";
import { Decoder } from "./decoder";
import { Encoder } from "./encoder";

export function serialize(
  classPath: ClassPath,
  value: unknown,
): Uint8Array<ArrayBuffer> {
  return new Encoder(classPath).write(value).finish();
}

export function deserialize(classPath: ClassPath, bytes: Uint8Array): unknown {
  return new Decoder(classPath, bytes).read();
}
