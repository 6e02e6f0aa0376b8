import { group, max, min } from "d3-array";
import {
  chipsOf,
  type Box,
  type Chip,
  type Ribbon,
  type Source,
} from "./model";
import type { Flight, Span } from "./schedule";

const SECONDS = {
  lead: 0.25,
  appear: 0.22,
  hop: 0.42,
  merge: 0.7,
  betweenHops: 0.07,
  crossing: 1.8,
  betweenCrossings: 0.3,
  shortestTask: 0.7,
  longestFetch: 3.2,
};

/** One task's movements, timed from its own start. */
export interface Script {
  chips: Map<Chip, Span>;
  ribbons: Map<Ribbon, Span>;
  flights: Flight[];
  length: number;
}

/** Goes through a task's work in the order that it was done: a box's blocks, and then its chips. */
export function replay(
  boxes: Box[],
  ribbons: Ribbon[],
  onFetch: (box: Box, ribbons: Ribbon[]) => void,
  onChip: (chip: Chip) => void,
): void {
  const unfetched = group(ribbons, (ribbon) => ribbon.to);
  const fetchInto = (box: Box) => {
    if (unfetched.has(box)) onFetch(box, unfetched.get(box)!);
    unfetched.delete(box);
  };
  const chips = boxes.flatMap(chipsOf);
  for (const chip of chips.sort((a, b) => a.element.id - b.element.id)) {
    fetchInto(chip.box);
    onChip(chip);
  }
  for (const box of unfetched.keys()) fetchInto(box);
}

/** The drawn records that are known to have crossed by a ribbon. */
export function carriedBy(ribbon: Ribbon): Chip[] {
  // A group that stands for several blocks does not say which of its chips took this ribbon.
  if (ribbon.from.label === "…") return [];
  return ribbon.from.chips.filter(
    ({ element }) => element.index < ribbon.records,
  );
}

/** Elements follow each other closely, so that several are in the air at once. */
export class TaskScript implements Script {
  readonly chips = new Map<Chip, Span>();
  readonly ribbons = new Map<Ribbon, Span>();
  readonly flights: Flight[] = [];
  readonly length: number;
  private now = 0;

  constructor(boxes: Box[], ribbons: Ribbon[]) {
    replay(boxes, ribbons, this.fetch.bind(this), (chip) => {
      if (!this.chips.has(chip)) this.make(chip);
    });
    const lastEnd =
      max(
        [...this.chips.values(), ...this.ribbons.values()],
        (span) => span.end,
      ) ?? 0;
    this.length = Math.max(SECONDS.shortestTask, lastEnd + SECONDS.lead);
  }

  private arrival(sources: Source[]): number {
    return max(sources, ({ chip }) => this.chips.get(chip)?.end) ?? 0;
  }

  private make(chip: Chip): void {
    const { sources } = chip;
    const start = Math.max(this.now, this.arrival(sources));
    const seconds =
      sources.length === 0
        ? SECONDS.appear
        : sources.length > 1
          ? SECONDS.merge
          : SECONDS.hop;
    const end = start + seconds;
    this.chips.set(chip, { start, end });
    for (const source of sources)
      this.flights.push({ source, target: chip, start, end, until: end });
    this.now = start + SECONDS.betweenHops * (sources.length === 1 ? 1 : 2);
  }

  /** A box's blocks are fetched together. Each record flies once, to the first chip it went into. */
  private fetch(box: Box, ribbons: Ribbon[]): void {
    const targets = chipsOf(box).filter((chip) => chip.sources.length > 0);
    const journeys = new Map<Chip, Pick<Flight, "source" | "target">>();
    for (const target of targets) {
      for (const source of target.sources) {
        if (!journeys.has(source.chip))
          journeys.set(source.chip, { source, target });
      }
    }
    for (const ribbon of ribbons) {
      for (const chip of carriedBy(ribbon)) {
        if (!journeys.has(chip))
          journeys.set(chip, { source: { chip, ribbon } });
      }
    }

    const all = [...journeys.values()];
    const start = Math.max(
      this.now,
      this.arrival(all.map(({ source }) => source)),
    );
    const stagger = Math.min(
      SECONDS.betweenCrossings,
      (SECONDS.longestFetch - SECONDS.crossing) / all.length,
    );
    const flights = all.map((journey, index): Flight => {
      const end = start + index * stagger + SECONDS.crossing;
      return { ...journey, start: end - SECONDS.crossing, end, until: end };
    });
    for (const target of targets) {
      const feeding = flights.filter(({ source }) =>
        target.sources.some(({ chip }) => chip === source.chip),
      );
      const end = max(feeding, (flight) => flight.end)!;
      this.chips.set(target, {
        start: min(feeding, (flight) => flight.start)!,
        end,
      });
      for (const flight of feeding)
        if (flight.target === target) flight.until = end;
    }
    this.flights.push(...flights);
    this.now = flights.at(-1)?.end ?? start + SECONDS.crossing;
    for (const ribbon of ribbons)
      this.ribbons.set(ribbon, { start, end: this.now });
  }
}
