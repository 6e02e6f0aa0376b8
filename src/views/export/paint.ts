export interface Paint {
  /** `#rrggbb`, the one form that every tool reads. */
  colour: string;
  opacity: number;
}

/** Reads a computed colour: `rgb()`, `rgba()`, or the `color(srgb …)` of a mix. Undefined if it paints nothing. */
export function paintOf(computed: string): Paint | undefined {
  const numbers = computed.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
  const [red, green, blue, opacity = 1] = numbers;
  if (numbers.length < 3 || opacity === 0) return undefined;
  const scale = computed.startsWith("color(") ? 255 : 1;
  const hex = (channel: number) =>
    Math.min(255, Math.max(0, Math.round(channel * scale)))
      .toString(16)
      .padStart(2, "0");
  return { colour: `#${[red, green, blue].map(hex).join("")}`, opacity };
}
