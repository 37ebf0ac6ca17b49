import type { Parameters, Values } from './settings';
import type { Preview, Study } from './study';

/** A study without its code: plain data, which a worker can send. */
export interface Outline extends Omit<Study, 'trials' | 'preview'> {
  preview: Omit<Preview, 'scenes'>;
}

export interface Shelf {
  heading: string;
  studies: Outline[];
}

export function outlineOf({ name, question, about, source, parameters, quick, plots, preview }: Study): Outline {
  const { ignores, drag, stabilization } = preview;
  const own = { parameters: preview.parameters, ignores, drag, stabilization };
  return { name, question, about, source, parameters, quick, plots, preview: own };
}

/** The study's and its preview's. */
export const allParameters = ({ parameters, preview }: Outline): Parameters => ({
  ...parameters,
  ...preview.parameters,
});

export const defaultsOf = (parameters: Parameters): Values =>
  Object.fromEntries(Object.entries(parameters).map(([key, parameter]) => [key, parameter.default]));

export const only = (settings: Values, keys: readonly string[]): Values =>
  Object.fromEntries(keys.map((key) => [key, settings[key]]));

export const trialKeys = (study: Outline): string[] => Object.keys(study.parameters);

export const previewKeys = (study: Outline): string[] =>
  Object.keys(allParameters(study)).filter((key) => !study.preview.ignores.includes(key));

/** What the page starts from. */
export const quickSettings = (study: Outline): Values =>
  ({ ...defaultsOf(allParameters(study)), ...study.quick }) as Values;

/** The settings that tell the quick size from the full one, at each. */
export function sizesOf(study: Outline): Record<'quick' | 'full', Values> {
  const [quick, full] = [quickSettings(study), defaultsOf(study.parameters)];
  const keys = trialKeys(study).filter((key) => quick[key] !== full[key]);
  return { quick: only(quick, keys), full: only(full, keys) };
}

/** Whether no setting has gone from its quick value toward its full one. */
export function isQuick(study: Outline, settings: Values): boolean {
  const { quick, full } = sizesOf(study);
  const beyond = (values: Values, key: string): number => Number(values[key]) - Number(quick[key]);
  return Object.keys(quick).every(
    (key) => settings[key] === quick[key] || beyond(settings, key) * beyond(full, key) < 0,
  );
}

export const agrees = (settings: Values, part: Values): boolean =>
  Object.keys(part).every((key) => settings[key] === part[key]);
