// A spreadsheet runs a cell that starts with one of these signs as a formula, unless an apostrophe stands before it.
const FORMULA = /^'*[=+\-@\t\r]/;

export function guardText(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardText(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
}
