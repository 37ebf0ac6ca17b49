/** A mistake in a case, a link or a setting. The message is complete and meant for the user. */
export class CaseError extends Error {
  override readonly name = 'CaseError';
  /** Where the mistake is, such as `shapes[0].radius`. */
  readonly path?: string;

  constructor(message: string, path?: string) {
    super(message);
    this.path = path;
  }
}

/** Keeps the bare problem, so that whoever knows the formula's path can put that in front. */
export class FormulaError extends CaseError {
  constructor(readonly problem: string) {
    super(`Bad formula: ${problem}`);
  }
}

/** Text that is not JSON. It keeps the bare problem and its place, so that an editor can mark it. */
export class SyntaxFault extends CaseError {
  readonly offset: number;
  readonly length: number;

  constructor(
    readonly problem: string,
    token: Token,
    path?: string,
  ) {
    super(`Line ${token.line + 1}, column ${token.column + 1}: ${problem}.`, path);
    this.offset = token.offset;
    this.length = token.length;
  }
}

/** Its line and column count from 0. */
export interface Token {
  offset: number;
  length: number;
  line: number;
  column: number;
}

/** The usual form of a message: the path, the value, then what to do about it. */
export function badValue(path: string, value: unknown, remedy: string): CaseError {
  return new CaseError(`${path || 'The case'} is ${quote(value)}: ${remedy}`, path);
}

/** A value as it would be written in a case, cut to fit in a sentence. */
export function quote(value: unknown): string {
  if (value === undefined) return 'missing';
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  return text.length > 70 ? `${text.slice(0, 69)}…` : text;
}
