/** Text as a cell of CSV. An apostrophe keeps a spreadsheet from taking it for a formula. */
export function textCell(text: string): string {
  const oneLine = text.replace(/\p{Cc}+/gu, ' ');
  const inert = oneLine.replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
