import { parseTree, type Node } from 'jsonc-parser';
import { SyntaxFault, type CaseError } from '../errors';
import { formatPath, type Path } from '../path';

/** A stretch of text. Lines and columns count from 1. */
export interface Place {
  offset: number;
  length: number;
  line: number;
  column: number;
}

/** The member or item that `target` names, or else the deepest one on the way to it. */
function nearestNode(node: Node, path: Path, target: string): Node {
  const value = node.type === 'property' ? node.children?.[1] : node;
  for (const [index, child] of (value?.children ?? []).entries()) {
    const childPath = [...path, child.type === 'property' ? (child.children![0].value as string) : index];
    const name = formatPath(childPath);
    if (target === name) return child;
    if (target.startsWith(`${name}.`) || target.startsWith(`${name}[`)) return nearestNode(child, childPath, target);
  }
  return node;
}

function spanOf(text: string, error: CaseError): Pick<Place, 'offset' | 'length'> | undefined {
  if (error instanceof SyntaxFault) return error;
  const root = error.path === undefined ? undefined : parseTree(text, [], { allowTrailingComma: true });
  return root && nearestNode(root, [], error.path!);
}

/** Where in `text` the mistake lies that reading it has thrown, up to the end of its first line. */
export function locate(text: string, error: CaseError): Place | undefined {
  const span = spanOf(text, error);
  if (!span) return undefined;
  // What is missing at the very end is marked on the last character before it.
  const offset = Math.max(0, Math.min(span.offset, text.trimEnd().length - 1));
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const length = Math.max(1, text.slice(offset, offset + span.length).search(/[\r\n]|$/));
  return { offset, length, line: lines.length, column: lines.at(-1)!.length + 1 };
}
