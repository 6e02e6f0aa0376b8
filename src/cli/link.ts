import { shareLink } from "../project/link";
import { DEFAULT_SETTINGS } from "../project/program";
import { parseEncodings } from "./encodings";
import { readProgram } from "./program-file";
import { DEFAULT_PORT } from "./serve";
import { parseOptions, UsageError } from "./usage";

export function link(args: string[]): number {
  const { values, positionals } = parseOptions(args, {
    base: { type: "string", default: `http://127.0.0.1:${DEFAULT_PORT}/` },
    encoding: { type: "string", multiple: true, default: [] },
  });
  const { language, source } = readProgram(
    positionals,
    parseEncodings(values.encoding),
  );
  if (!URL.canParse(values.base))
    throw new UsageError(`--base takes a whole URL, not "${values.base}"`);
  console.log(
    shareLink(values.base, {
      language,
      code: source,
      settings: DEFAULT_SETTINGS,
    }),
  );
  return 0;
}
