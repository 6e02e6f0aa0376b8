import type { Origin } from "./recorder";

/** Which elements of a block were recorded, by their places, in order. Not part of the data. */
export type Marks = Map<number, Origin>;

/** Gives the origin of each element in turn. Few have one, so it does not look each up. */
export class MarkReader {
  private readonly places: number[];
  private passed = 0;

  constructor(private readonly marks: Marks) {
    this.places = [...marks.keys(), -1];
  }

  /** `place` goes up by one with each call. */
  at(place: number): Origin | undefined {
    if (place !== this.places[this.passed]) return undefined;
    this.passed++;
    return this.marks.get(place);
  }
}
