import { expect, test } from "vitest";
import { outputOf } from "../run.fixture";

// Corners that no recording reaches. The results follow the sources of Scala 2.13 and of Java.

const textOf = (expression: string): Promise<string> =>
  outputOf(`import collection.mutable._, scala.util.Try, java.time._
    print(try { ${expression} } catch { case e: Exception => e })`);

const ILLEGAL = "java.lang.IllegalArgumentException";

test.each([
  ['"a-b-c".replaceFirst("(-)", "[$1]")', "a[-]b-c"],
  [
    String.raw`"a/b".replaceAll("/", "\\")`,
    `${ILLEGAL}: character to be escaped is missing`,
  ],
  [
    '"a/b".replaceFirst("/", "$")',
    `${ILLEGAL}: Illegal group reference: group index is missing`,
  ],
  ['"a/b".replaceAll("/", "$x")', `${ILLEGAL}: Illegal group reference`],
  [
    String.raw`val s = "C:\\Export."; s.matches(java.util.regex.Pattern.quote(s))`,
    "true",
  ],
  [String.raw`"C:\\Ex" match { case s"C:\\E$rest" => rest }`, "x"],
])("%s gives %s", async (expression, text) => {
  expect(await textOf(expression)).toBe(text);
});
