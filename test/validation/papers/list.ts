// The validation page's list of papers, with our figures looked up among those of the checks.
//
// A row of a paper's `figures` is [what, check, figure, theirs]. `check` begins the title of a check, and `figure` is the
// name of one of its figures, whose measured value the page shows beside `theirs`, the paper's own.
import { cellOf } from '../figure';
import { fixedPapers } from './fixed';
import { movingPapers } from './moving';
import { simulatorPapers } from './simulator';

const papers = [...simulatorPapers, ...fixedPapers, ...movingPapers];

function figureOf(checks, [, check, name]) {
  const found = checks.filter(({ title }) => title.startsWith(check)).flatMap(({ figures }) => figures);
  const named = found.filter((figure) => figure.name === name);
  return named.length === 1 ? named[0] : undefined;
}

/** A sentence for each row of a paper that names no measured figure, or several. */
export const unmatchedRows = (checks) =>
  papers.flatMap(({ authors, figures }) =>
    figures
      .filter((row) => !figureOf(checks, row))
      .map(([, check, name]) => `${authors}: there is not exactly one figure "${name}" in a check "${check}…".`),
  );

export const paperList = (checks) =>
  papers.flatMap(({ authors, title, implemented, figures, leftOut }) => {
    const rows = figures.map((row) => {
      const figure = figureOf(checks, row);
      return `| ${row[0]} | ${figure ? cellOf(figure) : 'not measured'} | ${row[3]} |`;
    });
    const table = ['| Figure | Ours | The paper |', '|---|---|---|', ...rows];
    const text = [`### ${authors}`, `_${title}._`, `**Implemented.** ${implemented}`, table.join('\n')];
    return [...text, `**Left out.** ${leftOut}`];
  });
