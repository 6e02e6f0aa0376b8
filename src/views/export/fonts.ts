import { tag, textOf, type Tag } from "./markup";

/** Whether a CSS `unicode-range` has any of the characters. */
export function covers(ranges: string, characters: Iterable<string>): boolean {
  const spans = [...ranges.matchAll(/U\+(\w+)(?:-(\w+))?/gi)].map(
    ([, from, to = from]) => [parseInt(from, 16), parseInt(to, 16)],
  );
  return [...characters].some((character) => {
    const point = character.codePointAt(0)!;
    return spans.some(([from, to]) => from <= point && point <= to);
  });
}

/** Puts into a picture those of the page's font files that its text needs. */
export async function withFonts(svg: Tag): Promise<Tag> {
  const characters = new Set(textOf(svg));
  const faces = await Promise.all(
    [...document.styleSheets]
      .flatMap(rulesOf)
      .filter((rule) => rule instanceof CSSFontFaceRule)
      .filter(({ style }) =>
        covers(style.getPropertyValue("unicode-range"), characters),
      )
      .map(embedded),
  );
  const css = `${faces.join("")}text{font-variant-ligatures:none;white-space:pre;text-rendering:geometricPrecision}`;
  return { ...svg, children: [...svg.children, tag("style", {}, [css])] };
}

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // A browser extension's sheet cannot be read, and has none of our fonts.
    return [];
  }
}

const files = new Map<string, string>();

async function embedded(rule: CSSFontFaceRule): Promise<string> {
  const [source, path] = /url\("?([^")]+)"?\)/.exec(rule.cssText)!;
  const { href } = new URL(path, rule.parentStyleSheet?.href ?? location.href);
  try {
    if (!files.has(href)) files.set(href, await dataUrlOf(href));
    return rule.cssText.replace(source, `url(${files.get(href)})`);
  } catch {
    // The picture names fonts to fall back on.
    return "";
  }
}

async function dataUrlOf(href: string): Promise<string> {
  const response = await fetch(href);
  if (!response.ok) throw new Error(`${href} could not be fetched.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte));
  return `data:font/woff2;base64,${btoa(binary.join(""))}`;
}
