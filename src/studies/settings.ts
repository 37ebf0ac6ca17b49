import { CaseError, quote } from '../case/errors';
import { suggest } from '../case/nearest';

/** A setting: one of some words, a number in a range, or a case of the simulator as a link or an example's name. */
export type Parameter = { label: string; help: string } & (
  | { choices: readonly string[]; default: string }
  | { range: readonly [number, number]; whole?: boolean; default: number }
  | {
      takesCase: true;
      default: string;
      /** The other settings that make the study use the case. */
      usedWith?: Record<string, string>;
    }
);

export type Parameters = Record<string, Parameter>;
export type Values<Given extends Parameters = Parameters> = { [Key in keyof Given]: Given[Key]['default'] };

function valueOf(key: string, parameter: Parameter, text: string): string | number {
  if ('takesCase' in parameter) return text;
  if ('choices' in parameter) {
    if (parameter.choices.includes(text)) return text;
    throw new CaseError(`${key} is ${quote(text)}. ${suggest(text, parameter.choices)}`);
  }
  const [least, most] = parameter.range;
  const value = text.trim() === '' ? NaN : Number(text);
  if (value >= least && value <= most && (!parameter.whole || Number.isInteger(value))) return value;
  throw new CaseError(
    `${key} is ${quote(text)}: give a ${parameter.whole ? 'whole ' : ''}number from ${least} to ${most}.`,
  );
}

/** The defaults of a study's parameters, with these values in their places. Throws a CaseError. */
export function settingsOf(
  { name, parameters }: { name: string; parameters: Parameters },
  given: Readonly<Record<string, string>>,
): Values {
  const settings = Object.fromEntries(Object.entries(parameters).map(([key, parameter]) => [key, parameter.default]));
  for (const [key, text] of Object.entries(given)) {
    if (!Object.hasOwn(parameters, key))
      throw new CaseError(`${quote(key)} is not a setting of ${name}. ${suggest(key, Object.keys(parameters))}`);
    settings[key] = valueOf(key, parameters[key], text);
  }
  return settings;
}

type NumberParameter = Parameter & { default: number };
type WordParameter = Parameter & { default: string };

export const number = (label: string, help: string, least: number, usual: number, most: number): NumberParameter => ({
  label,
  help,
  range: [least, most],
  default: usual,
});

export const count = (label: string, help: string, least: number, usual: number, most: number): NumberParameter => ({
  label,
  help,
  range: [least, most],
  whole: true,
  default: usual,
});

/** The first is the default. */
export const choice = (label: string, help: string, choices: readonly string[]): WordParameter => ({
  label,
  help,
  choices,
  default: choices[0],
});

/** 'on' by default. */
export const toggle = (label: string, help: string): WordParameter => choice(label, help, ['on', 'off']);

/** The settings that move an interface by at most `reach` each way, and `DRAG` for them. */
export const shifts = (reach: number): Record<'shiftX' | 'shiftY', NumberParameter> => ({
  shiftX: number('Shift along x', 'Moves the interface across the mesh', -reach, 0, reach),
  shiftY: number('Shift along y', 'Moves the interface across the mesh', -reach, 0, reach),
});

export const DRAG = { shiftX: [1, 0, 0], shiftY: [0, 1, 0] };
