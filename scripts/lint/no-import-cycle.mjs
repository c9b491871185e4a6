// An ESLint rule against files that import each other. eslint-plugin-import's `no-cycle` skips imports of types.
import { relative } from 'node:path';
import ts from 'typescript';

/** The node that names the module, if this is an import, a re-export, an `import()` or the type `import('…').Name`. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  return undefined;
}

/** TypeScript makes a new source file of a changed text, so an entry is never out of date. */
const specifiersByFile = new WeakMap();

/** Packages are left out, since they cannot import us. So is a computed path, which cannot be followed. */
function relativeSpecifiers(file) {
  if (specifiersByFile.has(file)) return specifiersByFile.get(file);
  const specifiers = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier) && specifier.text.startsWith('.')) specifiers.push(specifier);
    ts.forEachChild(node, visit);
  };
  visit(file);
  specifiersByFile.set(file, specifiers);
  return specifiers;
}

const importsOf = (file, checker) =>
  relativeSpecifiers(file).flatMap((specifier) => {
    const target = checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
    return target ? [{ specifier, target }] : [];
  });

/** The shortest chain of imports from one file to another, with both ends, if there is one. */
function findChain(from, to, checker) {
  // A loop over a map also visits the entries that it adds, which makes this a breadth-first search.
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const { target } of importsOf(file, checker)) {
      if (!chains.has(target)) chains.set(target, [...chain, target]);
    }
  }
  return undefined;
}

/** It needs typescript-eslint's parser with type information. */
export const noImportCycle = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { cycle: 'Imports must run one way, but this one leads back here: {{path}}' },
  },
  create: (context) => ({
    Program(node) {
      const { program, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = context.sourceCode.parserServices;
      const checker = program.getTypeChecker();
      const file = esTreeNodeToTSNodeMap.get(node);
      for (const { specifier, target } of importsOf(file, checker)) {
        const chain = findChain(target, file, checker);
        if (!chain) continue;
        const path = [file, ...chain].map(({ fileName }) => relative(context.cwd, fileName)).join(' → ');
        context.report({ node: tsNodeToESTreeNodeMap.get(specifier), messageId: 'cycle', data: { path } });
      }
    },
  }),
};
