import { CaseError, quote } from '../case/errors';
import { suggest } from '../case/nearest';
import { allParameters, only, quickSettings, type Outline } from './outline';
import { settingsOf, type Values } from './settings';

export interface LinkedStudy {
  study: Outline;
  settings: Values;
}

/** Every setting is written out, so that the link depends on no starting value. */
export function studyFragment({ study, settings }: LinkedStudy): string {
  const pairs = Object.keys(allParameters(study)).map((key) => `&${key}=${encodeURIComponent(settings[key])}`);
  return `#study=${study.name}${pairs.join('')}`;
}

function pairOf(part: string): [string, string] {
  const at = part.indexOf('=');
  if (at < 1) throw new CaseError(`The link has ${quote(part)} where key=value belongs. It may have been cut off.`);
  try {
    // HTML writes "&" as "&amp;".
    return [part.slice(0, at).replace(/^(amp;)+/, ''), decodeURIComponent(part.slice(at + 1))];
  } catch {
    throw new CaseError(`The link is cut off or damaged at ${quote(part)}: a "%" there starts no character.`);
  }
}

/** Reads `#study=NAME&key=value…`. A setting that is left out is as the page starts. Throws a CaseError. */
export function readStudyLink(fragment: string, studies: readonly Outline[]): LinkedStudy {
  const pairs = fragment.replace(/^#/, '').split('&').filter(Boolean).map(pairOf);
  const keys = pairs.map(([key]) => key);
  const repeated = keys.find((key, n) => keys.indexOf(key) < n);
  if (repeated !== undefined) throw new CaseError(`The link gives ${quote(repeated)} twice. Keep one.`);
  const { study: name, ...given } = Object.fromEntries(pairs);
  const study = studies.find((known) => known.name === name);
  const names = studies.map((known) => known.name);
  if (!study) throw new CaseError(`${quote(name ?? '')} is not a study. ${suggest(name ?? '', names)}`);
  const checked = settingsOf({ name, parameters: allParameters(study) }, given);
  return { study, settings: { ...quickSettings(study), ...only(checked, Object.keys(given)) } };
}

const forShell = (word: string): string => (/^[\w.=+/:,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The command that computes the same rows. */
export function studyCommand({ study, settings }: LinkedStudy): string {
  const changed = Object.keys(study.parameters).filter((key) => settings[key] !== study.parameters[key].default);
  const options = changed.map((key) => `--set ${forShell(`${key}=${settings[key]}`)}`);
  return ['meniscus study', study.name, ...options].join(' ');
}
