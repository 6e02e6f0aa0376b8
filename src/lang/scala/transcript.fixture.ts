/** A script as it looks once it is typed into spark-shell. */
export const asTranscript = (script: string): string =>
  script.replace(
    /^.+/gm,
    (line) => (/^[\s})\]]/.test(line) ? "     | " : "scala> ") + line,
  );
