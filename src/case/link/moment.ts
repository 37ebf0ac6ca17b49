import { quote } from '../errors';
import type { Parameter } from './fragments';

/** A step of a run, and the checksum that the sender had there. */
export interface Moment {
  step: number;
  checksum?: string;
}

/** A damaged moment does not keep its case from opening. `fault` then says what is wrong with it. */
export interface LinkedMoment {
  moment?: Moment;
  fault?: string;
}

export function momentParameters({ step, checksum }: Moment): string {
  return `&step=${step}${checksum === undefined ? '' : `&sum=${checksum}`}`;
}

export function readMoment(parameters: readonly Parameter[]): LinkedMoment {
  // Quoted-printable mail writes "=" as "=3D". A checksum is written in lower case.
  const valuesOf = (name: string): string[] => [
    ...new Set(parameters.filter(([key]) => key === name).map(([, value]) => value.replace(/^3D ?/, ''))),
  ];
  const [steps, sums] = [valuesOf('step'), valuesOf('sum')];
  if (steps.length > 1 || sums.length > 1) {
    return { fault: `It gives "${steps.length > 1 ? 'step' : 'sum'}" twice, and either might be the one meant.` };
  }
  if (steps.length === 0) return sums.length === 0 ? {} : { fault: 'It has a checksum, but no step to compare it at.' };

  // With a checksum after it, a space in the step can only be a line break; without, it ends the link.
  const text = sums.length > 0 ? steps[0].replaceAll(' ', '') : steps[0];
  const digits = /^\d{1,15}(?!\w|[.,]\d)/.exec(text)?.[0];
  if (!digits) return { fault: `Its step is ${quote(text)}, which is not a whole number from 0 up.` };
  const step = Number(digits);
  if (sums.length === 0) return { moment: { step } };
  const checksum = /^[0-9a-f]{16}/i.exec(sums[0].replaceAll(' ', ''))?.[0].toLowerCase();
  if (!checksum) return { moment: { step }, fault: 'Its checksum is cut off or damaged, so it cannot be compared.' };
  return { moment: { step, checksum } };
}
