/** 32-bit FNV-1a, in base 36. It finds accidents, not forgeries. */
export function checksum(...parts: (string | Uint8Array)[]): string {
  let hash = 0x811c9dc5;
  for (const part of parts) {
    const bytes =
      typeof part === "string" ? new TextEncoder().encode(part) : part;
    for (let at = 0; at < bytes.length; at++)
      hash = Math.imul(hash ^ bytes[at], 0x01000193);
  }
  return (hash >>> 0).toString(36);
}
