import { same } from '../same';
import { withoutDefaults } from '../schema/defaults';
import { CaseError } from '../errors';
import { exampleNamed, exampleWith, findExample } from '../examples';
import { caseFragments, namesCase, type Parameter } from './fragments';
import { limits, textTooLarge } from '../limits';
import { readMoment, type LinkedMoment } from './moment';
import { askAgain, pack, unpack } from './packing';
import { readCase } from '../text/read';
import type { Case } from '../schema';
import { withFluidNames } from '../schema/shorthand';

export interface Linked extends LinkedMoment {
  spec: Case;
  /** The lesson that is open beside the case. */
  lesson?: string;
}

/** Some mail and chat programs cut longer links. */
export const SAFE_LINK_LENGTH = 2000;
/** With an address of 42 characters, this is under the 600 that make a QR code fit to project. */
const LONGEST_PACKED_EXAMPLE = 557;
/** Mail and Markdown may repeat a link as its own label, and a reply quotes both. */
const MAX_COPIES = 8;

/** Whether the text names a case, though perhaps a broken one. */
export function holdsCase(link: string): boolean {
  return caseFragments(link).length > 0;
}

export function caseToFragment(spec: Case): string {
  return `#c=${pack(JSON.stringify(withFluidNames(withoutDefaults(spec))))}`;
}

/** `base` is the address of the app. Any fragment it has is replaced. An example that packs too long goes by its name. */
export function caseToLink(spec: Case, base: string): string {
  const packed = caseToFragment(spec);
  const example = packed.length > LONGEST_PACKED_EXAMPLE ? exampleWith(spec) : undefined;
  return base.split('#')[0] + (example ? `#example=${example.name}` : packed);
}

/** A space may be a line break within the name or the end of the link, so the longest name that exists is taken. */
function exampleIn(value: string): Case {
  const words = /^(?:3D ?)?([\w -]{0,200})/.exec(value)![1].split(' ');
  const names = words.map((_, last) => words.slice(0, last + 1).join(''));
  return exampleNamed(names.findLast(findExample) ?? words[0]).spec;
}

function packedCase(content: string): Case {
  const text = unpack(content);
  try {
    return readCase(text);
  } catch (error) {
    // Only a mistake in a well-formed case has a path. Garbled text comes from a changed character.
    if (!(error instanceof CaseError) || error.path !== undefined) throw error;
    throw new CaseError(`The link is cut off or damaged: what it holds is not a case. ${askAgain}`);
  }
}

/** Words that follow the link do no harm, since a deflate stream marks its own end. */
function caseIn(value: string): Case {
  const content = /^[\w+/-]*/.exec(value.replace(/[ =]/g, ''))![0];
  try {
    return packedCase(content);
  } catch (error) {
    // Quoted-printable mail writes "=" as "=3D", but a sound link may start that way too.
    if (!content.startsWith('3D') || (error as CaseError).path !== undefined) throw error;
    return packedCase(content.slice(2));
  }
}

/** The lesson of a link that names no case. */
export function loneLesson(fragment: string): string | undefined {
  return holdsCase(fragment) ? undefined : /^#lesson(?:=|%3D)([\w-]*)/i.exec(fragment)?.[1];
}

function lessonIn(parameters: Parameter[]): string | undefined {
  const value = parameters.find(([key]) => key === 'lesson')?.[1];
  return value && /^(?:3D)?([\w-]*)/.exec(value.replaceAll(' ', ''))![1];
}

const twoLinks = (): CaseError =>
  new CaseError('There is more than one link here, and they differ. Open one at a time.');

function readFragment(parameters: Parameter[]): Linked {
  const [[kind, value], another] = parameters.filter(namesCase);
  if (another) throw new CaseError(`The link names two cases, with "${kind}=" and "${another[0]}=". Keep one.`);
  const spec = kind === 'example' ? exampleIn(value) : caseIn(value);
  return { spec, ...readMoment(parameters), lesson: lessonIn(parameters) };
}

/** Reads `…#c=…` or `…#example=name`, with any `&step=…&sum=…`. Throws a CaseError. */
export function readLink(link: string): Linked {
  if (link.length > 4 * limits.bytes) throw textTooLarge();
  const fragments = caseFragments(link);
  if (fragments.length === 0) {
    throw new CaseError(`The link holds no case: it has neither "#c=" nor "#example=". ${askAgain}`);
  }
  if (fragments.length > MAX_COPIES) throw twoLinks();
  const [first, ...copies] = fragments.map(readFragment);
  if (copies.some((copy) => !same(copy, first))) throw twoLinks();
  return first;
}

/** The case of a link, whatever moment it names. Throws a CaseError. */
export const caseFromLink = (link: string): Case => readLink(link).spec;
