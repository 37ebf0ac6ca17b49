// `npm run validate [words]`. It rewrites docs/validation.md; with words, only the rows of the checks that name them.
// Commas part several choices.
import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { readPage, verdictOf, writePage } from './page';
import { sections } from './sections';

const filters = process.argv
  .slice(2)
  .join(' ')
  .toLowerCase()
  .split(/\s*,\s*/);
const before = readPage();
const all = Object.entries(sections).flatMap(([section, own]) =>
  Object.keys(own).map((title) => ({ section, title, figures: before.get(title) ?? [] })),
);
const checks = all.filter(({ section, title }) =>
  filters.some((filter) => `${section} ${title}`.toLowerCase().includes(filter)),
);

function figuresOf({ section, title }) {
  let figures = [{ name: 'the run', ours: 'ended in an error', target: '', holds: false }];
  const child = fork(new URL('child.ts', import.meta.url), [section, title]);
  child.on('message', (sent) => (figures = sent));
  return new Promise((resolve) => child.on('close', () => resolve(figures)));
}

async function work(queue) {
  // The longest checks come last in the list, and are best started first.
  for (let check = queue.pop(); check; check = queue.pop()) {
    check.figures = await figuresOf(check);
    console.log(check.title);
    for (const figure of check.figures) {
      const { name, ours, target } = figure;
      console.log(`  ${verdictOf(figure).padEnd(7)}${name}: ${ours}${target && `, target ${target}`}`);
    }
  }
}

const queue = [...checks];
await Promise.all(Array.from({ length: availableParallelism() }, () => work(queue)));

await writePage(all);
const failed = checks.flatMap(({ figures }) => figures).filter((figure) => verdictOf(figure) === 'FAILED').length;
console.log(failed ? `${failed} figures failed.` : 'No figure failed.');
process.exitCode = failed ? 1 : 0;
