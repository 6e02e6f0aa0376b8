/** How a link is shown, whatever it holds. Each is written `&name=1` in the fragment. */
export type Flag = "present" | "embed";

const pairsOf = (link: string): string[] =>
  new URL(link).hash.slice(1).split("&").filter(Boolean);

export function hasFlag(link: string, flag: Flag): boolean {
  return pairsOf(link).includes(`${flag}=1`);
}

export function withFlag(link: string, flag: Flag, isOn: boolean): string {
  const url = new URL(link);
  const others = pairsOf(link).filter((pair) => pair !== `${flag}=1`);
  url.hash = [...others, ...(isOn ? [`${flag}=1`] : [])].join("&");
  return url.href;
}
