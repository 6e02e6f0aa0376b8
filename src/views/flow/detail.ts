/** How much of a large partition, or of many partitions, is drawn. */
export interface Detail {
  /** A column with more partitions than this shows the first few, and one box for the rest. */
  boxes: number;
  /** A partition with more elements than this shows a sample. */
  elements: number;
}

export const FULL_DETAIL: Detail = { boxes: 12, elements: 12 };
/** For a job that in full detail would have more than `MOST_PARTS` boxes, chips and ribbons. */
export const LESS_DETAIL: Detail = { boxes: 4, elements: 4 };
export const MOST_PARTS = 1200;
