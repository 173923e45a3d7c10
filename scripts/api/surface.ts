import ts from 'typescript';
import type { Typings } from '../typings.js';

/** The statements that declare a symbol: two for an interface with a constant of its name, several for overloads. */
export function statementsOf(symbol: ts.Symbol): ts.Statement[] {
  return (symbol.declarations ?? [])
    .map((declaration): ts.Node =>
      ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration,
    )
    .filter((node): node is ts.Statement => ts.isStatement(node) && ts.isSourceFile(node.parent));
}

/** Our declarations that the given ones mention, directly or not, and that are not among them. */
export function reachedFrom(exported: Iterable<ts.Symbol>, typings: Typings): ts.Symbol[] {
  const known = new Set(exported);
  const reached: ts.Symbol[] = [];

  const visit = (node: ts.Node): void => {
    const named = ts.isIdentifier(node) ? typings.checker.getSymbolAtLocation(node) : undefined;
    const symbol = named && typings.resolve(named);
    if (symbol && !known.has(symbol) && statementsOf(symbol).some((found) => typings.isOurs(found))) {
      known.add(symbol);
      reached.push(symbol);
    }
    ts.forEachChild(node, visit);
  };
  // The loop also takes what `visit` adds to the set.
  for (const symbol of known) statementsOf(symbol).forEach(visit);
  return reached;
}

/** The members that look internal and were not stripped, as `Type._member`. */
export function leakedMembers(symbol: ts.Symbol): string[] {
  const membersOf = (node: ts.Node): readonly ts.NamedDeclaration[] =>
    ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) ? node.members : [];
  return statementsOf(symbol)
    .flatMap(membersOf)
    .flatMap(({ name }) => (name && ts.isIdentifier(name) && name.text.startsWith('_') ? [name.text] : []))
    .map((name) => `${symbol.name}.${name}`);
}
