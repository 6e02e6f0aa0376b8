/** What a file's first bytes say that it is. Anything else may be text. */
export function binaryKind(bytes: Uint8Array): "gzip" | "sequence" | undefined {
  const startsWith = (...magic: number[]) =>
    magic.every((byte, index) => bytes[index] === byte);
  if (startsWith(0x1f, 0x8b)) return "gzip";
  return startsWith(0x53, 0x45, 0x51, 6) ? "sequence" : undefined;
}
