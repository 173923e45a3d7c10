import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS, ROOT } from './project.js';

/** The built typings, as a user's compiler sees them. */
export class Typings {
  readonly checker: ts.TypeChecker;
  readonly #program: ts.Program;

  constructor() {
    const files = [...ENTRY_POINTS.values()];
    if (!files.every(existsSync)) throw new Error('There are no built typings: run `npm run build` first.');
    this.#program = ts.createProgram(files, {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts'],
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
    });
    this.checker = this.#program.getTypeChecker();
  }

  /** What an entry point exports, by the names that it gives. */
  exportsOf(entryPoint: string): Map<string, ts.Symbol> {
    const file = this.#program.getSourceFile(ENTRY_POINTS.get(entryPoint)!)!;
    return this.contentsOf(this.checker.getSymbolAtLocation(file)!);
  }

  /** What a module or a namespace exports, in alphabetical order. */
  contentsOf(namespace: ts.Symbol): Map<string, ts.Symbol> {
    const symbols = this.checker.getExportsOfModule(namespace).toSorted((a, b) => compare(a.name, b.name));
    return new Map(symbols.map((symbol) => [symbol.name, this.resolve(symbol)]));
  }

  /** The declared symbol behind an import or a re-export. */
  resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** Whether the declaration is ours, and not Node's or the language's. */
  isOurs(node: ts.Node): boolean {
    const file = node.getSourceFile();
    return !this.#program.isSourceFileDefaultLibrary(file) && !file.fileName.includes('/node_modules/');
  }
}

/** Orders text in the same way under every locale. */
export function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
