export const printRow = (cells: string[]): void =>
  console.log(`| ${cells.join(" | ")} |`);

/** Starts a Markdown table. */
export function printHead(title: string, columns: string[]): void {
  console.log(`\n${title}\n`);
  printRow(columns);
  printRow(columns.map(() => "---"));
}
