// The validation page: written from the checks' figures, and read back for those that a run leaves out.
import { format, resolveConfig } from 'prettier';
import { cellOf, MISSED, verdictOf } from './figure';
import { paperList } from './papers/list';

export const pagePath = new URL('../../docs/validation.md', import.meta.url);
const PAPERS = '## The papers';
const remarkOn = (title, name) => `**Missed: ${title}; ${name}.** `;

const opening = `\`npm run validate\` measures these figures with the default numerics, and writes this page. Words after it choose checks
by their titles or headings, as in \`npm run validate scriven, solids\`, and only those are measured and rewritten. The
checks come first, each with the target that it is held to, then [the papers](#the-papers). The cases are in
\`test/validation\` and \`src/studies\`. Quicker versions, and the exact solutions that need no fine grid, run in \`npm test\`.`;

function sectionOf(section, checks) {
  const own = checks.filter((check) => check.section === section);
  const rows = own.flatMap(({ title, figures }) =>
    figures.map((figure, n) => `| ${n ? '' : title} | ${figure.name} | ${cellOf(figure)} | ${figure.target} |`),
  );
  const remarks = own.flatMap(({ title, figures }) =>
    figures.filter((figure) => verdictOf(figure) === 'missed').map(({ name, why }) => remarkOn(title, name) + why),
  );
  return [`## ${section}`, ['| Case | Figure | Ours | Target |', '|---|---|---|---|', ...rows].join('\n'), ...remarks];
}

/** Each check has a section, a title and figures. */
export async function pageOf(checks) {
  const sections = [...new Set(checks.map(({ section }) => section))].flatMap((section) => sectionOf(section, checks));
  const blocks = ['# Validation', opening, ...sections, PAPERS, ...paperList(checks)];
  return format(blocks.join('\n\n'), { ...(await resolveConfig(pagePath)), parser: 'markdown' });
}

/** The figures on a page, by the titles of their checks. */
export function figuresOn(page) {
  const lines = page.split(PAPERS)[0].split('\n');
  const figures = new Map();
  let title;
  for (const line of lines.filter((text) => text.startsWith('|'))) {
    const [first, name, ours, target] = line
      .split('|')
      .slice(1)
      .map((cell) => cell.trim());
    if (first) figures.set((title = first), []);
    const remark = remarkOn(title, name);
    const why = lines.find((text) => text.startsWith(remark))?.slice(remark.length);
    figures.get(title).push({ name, ours: ours.replace(MISSED, ''), target, holds: !ours.endsWith(MISSED), why });
  }
  return figures;
}
