import {
  chipsOf,
  type Box,
  type Chip,
  type Ribbon,
  type Source,
} from "./model";
import type { Flight, Span } from "./schedule";
import { carriedBy, replay, type Script } from "./task-script";

/** One element's way, for as far as it goes before the task turns to another. */
export interface Move {
  /** Each is made from just the one before. None, for records whose outcome is not drawn. */
  chips: Chip[];
  /** The records that cross a shuffle in it. */
  crossing: Source[];
  /** The box that it starts in or, across a shuffle, arrives in. */
  box: Box;
}

const SECONDS = {
  appear: 0.25,
  hop: 0.45,
  crossing: 1.2,
  betweenCrossings: 0.2,
  longestStagger: 1,
  /** Before and after each move, all is still. */
  still: 0.25,
};

/** A task's movements with one element in the air at a time. */
export class ElementScript implements Script {
  readonly chips = new Map<Chip, Span>();
  readonly ribbons = new Map<Ribbon, Span>();
  readonly flights: Flight[] = [];
  readonly moves: (Move & Span)[] = [];
  readonly length: number;
  private readonly crossed = new Set<Chip>();
  private now = 0;

  constructor(boxes: Box[], ribbons: Ribbon[]) {
    let previous: Chip | undefined;
    replay(boxes, ribbons, this.fetch.bind(this), (chip) => {
      if (this.chips.has(chip)) return;
      const goesOn =
        chip.sources.length === 1 &&
        chip.sources[0].chip === previous &&
        this.moves.at(-1)!.chips.at(-1) === previous;
      if (!goesOn) this.begin(chip.box);
      this.make(chip, chip.sources);
      previous = chip;
    });
    this.length = this.now + 3 * SECONDS.still;
  }

  private begin(box: Box, crossing: Source[] = []): void {
    if (this.moves.length > 0) this.now += SECONDS.still;
    const { now } = this;
    this.moves.push({ box, crossing, chips: [], start: now, end: now });
  }

  private make(chip: Chip, sources: Source[]): void {
    const start = this.now;
    this.fly(sources, chip);
    this.chips.set(chip, { start, end: this.now });
    this.moves.at(-1)!.chips.push(chip);
  }

  private fly(sources: Source[], target?: Chip): void {
    const crosses = !target || sources.some(({ ribbon }) => ribbon);
    const seconds = crosses
      ? SECONDS.crossing
      : SECONDS[sources.length > 0 ? "hop" : "appear"];
    const stagger = crosses
      ? Math.min(
          SECONDS.betweenCrossings,
          SECONDS.longestStagger / sources.length,
        )
      : 0;
    const last = this.now + Math.max(0, sources.length - 1) * stagger + seconds;
    sources.forEach((source, index) => {
      const start = this.now + index * stagger;
      const end = Math.min(start + seconds, last);
      const until = target ? last : end;
      this.flights.push({ source, target, start, end, until });
      if (source.ribbon) this.use(source.ribbon, { start, end });
    });
    this.moves.at(-1)!.end = this.now = last;
  }

  private use(ribbon: Ribbon, { start, end }: Span): void {
    const first = this.ribbons.get(ribbon)?.start ?? start;
    this.ribbons.set(ribbon, { start: first, end });
  }

  /** A task has all its blocks before it hands anything on. Each record crosses once. */
  private fetch(box: Box, ribbons: Ribbon[]): void {
    const isNew = ({ chip }: Source) => !this.crossed.has(chip);
    for (const target of chipsOf(box)) {
      if (target.sources.length === 0) continue;
      const sources = target.sources.filter(isNew);
      const crossing = sources.filter(({ ribbon }) => ribbon);
      for (const { chip } of crossing) this.crossed.add(chip);
      this.begin(box, crossing);
      this.make(target, sources);
    }
    const rest = ribbons
      .flatMap((ribbon) => carriedBy(ribbon).map((chip) => ({ chip, ribbon })))
      .filter(isNew);
    if (rest.length === 0 && ribbons.every((each) => this.ribbons.has(each)))
      return;
    this.begin(box, rest);
    const start = this.now;
    this.fly(rest);
    for (const ribbon of ribbons)
      if (!this.ribbons.has(ribbon)) this.use(ribbon, { start, end: this.now });
  }
}
