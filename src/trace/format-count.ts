/** "2,000". `toLocaleString` is slow, and its first call can hold a page up for 40 ms. */
export function formatCount(count: number): string {
  return Number.isSafeInteger(count)
    ? String(count).replace(/\B(?=(\d{3})+$)/g, ",")
    : count.toLocaleString("en-US");
}
