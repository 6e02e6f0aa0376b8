const PROMPT = /^\s*scala>/;
const CONTINUATION = /^\s+\|(?= |$)/;

export interface Transcript {
  /** The typed input in its own lines and columns, with all else blanked. */
  code: string;
  /** The `resN` that the shell gave to the input that starts on each line. */
  results: Map<number, string>;
}

export function readTranscript(source: string): Transcript | undefined {
  const lines = source.split("\n");
  if (!lines.some((line) => PROMPT.test(line))) return undefined;
  const results = new Map<number, string>();
  let state: "input" | "output" | "paste" = "output";
  let promptLine = 0;
  const blank = (text: string): string => " ".repeat(text.length);
  const kept = lines.map((line, index) => {
    if (PROMPT.test(line)) {
      promptLine = index + 1;
      const command = /^\s*scala>\s*:(\w+)/.exec(line)?.[1];
      state = command?.startsWith("pa") ? "paste" : "input";
      return command && command !== "load" ? "" : line.replace(PROMPT, blank);
    }
    if (state === "paste" && !/^\/\/ Exiting paste/.test(line)) return line;
    if (state === "input" && CONTINUATION.test(line))
      return line.replace(CONTINUATION, blank);
    if (state === "input" && /^\s+\.\w/.test(line)) return line;
    state = "output";
    const result = /^(?:val )?(res\d+):/.exec(line)?.[1];
    if (result) results.set(promptLine, result);
    return "";
  });
  return { code: kept.join("\n"), results };
}
