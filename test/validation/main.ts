// `npm run validate [words]`. It rewrites docs/validation.md; with words, only the figures of the checks that name them.
// Commas part several choices. `--page` runs no check, and rewrites the page from the figures that are on it.
import { fork } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { verdictOf } from './figure';
import { figuresOn, pageOf, pagePath } from './page';
import { unmatchedRows } from './papers/list';
import { sections } from './sections';

const all = Object.entries(sections).flatMap(([section, own]) => Object.keys(own).map((title) => ({ section, title })));

function chosenBy(words) {
  if (words === '--page') return [];
  const chosen = words.split(/\s*,\s*/).flatMap((filter) => {
    const named = all.filter(({ section, title }) => `${section} ${title}`.toLowerCase().includes(filter));
    if (named.length > 0) return named;
    console.error(`No check has "${filter}" in its title or its heading.`);
    return process.exit(2);
  });
  return all.filter((check) => chosen.includes(check));
}

function figuresOf({ section, title }) {
  let figures = [{ name: 'the run', ours: 'ended in an error', target: '', holds: false }];
  const child = fork(new URL('child.ts', import.meta.url), [section, title]);
  child.on('message', (sent) => (figures = sent));
  return new Promise((resolve) => child.on('close', () => resolve(figures)));
}

const secondsSince = (start) => `${Math.round((performance.now() - start) / 1000)} s`;

async function work(queue) {
  // The longest checks come last in the list, and are best started first.
  for (let check = queue.pop(); check; check = queue.pop()) {
    const start = performance.now();
    check.figures = await figuresOf(check);
    console.log(`${check.title}: ${secondsSince(start)}`);
    for (const figure of check.figures) {
      const { name, ours, target } = figure;
      console.log(`  ${verdictOf(figure).padEnd(7)}${name}: ${ours}${target && `, target ${target}`}`);
    }
  }
}

const checks = chosenBy(process.argv.slice(2).join(' ').toLowerCase());
const queue = [...checks];
await Promise.all(Array.from({ length: availableParallelism() }, () => work(queue)));

const before = figuresOn(readFileSync(pagePath, 'utf8'));
for (const check of all) check.figures ??= before.get(check.title) ?? [];
writeFileSync(pagePath, await pageOf(all));

const unmatched = unmatchedRows(all);
for (const sentence of unmatched) console.error(sentence);
const failed = checks.flatMap(({ figures }) => figures).filter((figure) => verdictOf(figure) === 'FAILED').length;
console.log(`${checks.length} checks in ${secondsSince(0)}. ${failed ? `${failed} figures` : 'No figure'} failed.`);
process.exitCode = failed || unmatched.length ? 1 : 0;
