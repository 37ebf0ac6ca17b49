import ts from 'typescript';
import type { Plugin } from 'vite';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts'],
  strict: true,
  types: [],
};

const json = 'type Json = string | number | boolean | null | Json[] | { [key: string]: Json };';

/** A type of plain data, with no name in it but `Json`. */
function spellOut(checker: ts.TypeChecker, type: ts.Type, indent: string): string {
  const part = (inner: ts.Type): string => spellOut(checker, inner, indent);
  if (type.isUnion()) {
    // Only JSON has an object with any keys, and it contains itself.
    if (type.types.some((member) => member.flags & ts.TypeFlags.Object && member.getStringIndexType())) return 'Json';
    return [...new Set(type.types.map(part))].join(' | ').replace('false | true', 'boolean');
  }
  if (!(type.flags & ts.TypeFlags.Object) && !type.isIntersection()) return checker.typeToString(type);
  if (checker.isTupleType(type) || checker.isArrayType(type)) {
    const items = checker.getTypeArguments(type as ts.TypeReference).map(part);
    return checker.isTupleType(type) ? `[${items.join(', ')}]` : `Array<${items[0]}>`;
  }
  const deeper = `${indent}  `;
  const members = type.getProperties().map((property) => {
    const mark = property.flags & ts.SymbolFlags.Optional ? '?' : '';
    const value = spellOut(checker, checker.getTypeOfSymbol(property), deeper);
    return `${commentOn(checker, property, deeper)}${deeper}${property.name}${mark}: ${value};\n`;
  });
  return `{\n${members.join('')}${indent}}`;
}

function commentOn(checker: ts.TypeChecker, symbol: ts.Symbol, indent: string): string {
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  return text && `${indent}/** ${text} */\n`;
}

/** Writes `index.d.ts`: the declarations of `entry`, with the types that `types` re-exports spelt out in place. */
export function flatDeclarations(entry: string, types: string): Plugin {
  return {
    name: 'flat-declarations',
    generateBundle() {
      const program = ts.createProgram([types], options);
      const checker = program.getTypeChecker();
      const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)!)!);
      const aliases = exported.map((alias) => {
        const symbol = checker.getAliasedSymbol(alias);
        const type = spellOut(checker, checker.getDeclaredTypeOfSymbol(symbol), '');
        return `${commentOn(checker, symbol, '')}type ${alias.name} = ${type};`;
      });
      const { outputText } = ts.transpileDeclaration(ts.sys.readFile(entry)!, { compilerOptions: options });
      const own = outputText.replace(/^import type .* from '\.\/types';\n/m, '');
      if (/^import /m.test(own)) this.error('The library may name only its own types and those of types.ts.');
      const source = [`${own}export {};`, json, ...aliases].join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: `${source}\n` });
    },
  };
}
