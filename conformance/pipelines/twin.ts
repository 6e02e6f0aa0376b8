/** Source text in both languages at once. */
export interface Twin {
  scala: string;
  ts: string;
}

export type Language = keyof Twin;
export const LANGUAGES: Language[] = ["scala", "ts"];

/** Anything but a twin reads the same in both languages. */
export type Code = Twin | string | number | boolean;

function textOf(piece: Code, language: Language): string {
  return typeof piece === "object" ? piece[language] : String(piece);
}

export function either(scala: Code, ts: Code): Twin {
  return { scala: textOf(scala, "scala"), ts: textOf(ts, "ts") };
}

export function code(texts: TemplateStringsArray, ...pieces: Code[]): Twin {
  const render = (language: Language): string =>
    String.raw(
      { raw: texts },
      ...pieces.map((piece) => textOf(piece, language)),
    );
  return { scala: render("scala"), ts: render("ts") };
}

/** Leaves out what is undefined, which is how an optional argument is not given. */
export function joined(pieces: (Code | undefined)[], separator = ", "): Twin {
  const given = pieces.filter((piece) => piece !== undefined);
  const render = (language: Language): string =>
    given.map((piece) => textOf(piece, language)).join(separator);
  return { scala: render("scala"), ts: render("ts") };
}

/** What follows the name of a method that has no parameter list in Scala. */
export const CALL = either("", "()");

export function tuple(...fields: Code[]): Twin {
  return either(code`(${joined(fields)})`, code`[${joined(fields)}]`);
}

export function list(...items: Code[]): Twin {
  return either(code`List(${joined(items)})`, code`[${joined(items)}]`);
}

/** A function of a pair, whose fields are `k` and `v`. */
export function onPair(body: Code): Twin {
  return either(code`{ case (k, v) => ${body} }`, code`([k, v]) => ${body}`);
}

/** Scala's two parameter lists. TypeScript has one, and takes `placement` last. */
export function curried(zero: Code, functions: Code, placement?: Code): Twin {
  return either(
    code`(${joined([zero, placement])})(${functions})`,
    code`(${joined([zero, functions, placement])})`,
  );
}
