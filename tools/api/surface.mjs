// The public API as the type declarations give it: what is exported, and every type of ours that this mentions.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';
import { inRoot } from '../setup/process.mjs';
import { projects } from '../setup/sources.mjs';

/**
 * @typedef {object} Entry
 * @property {string} project The package that it is listed under.
 * @property {string} line Its name and signature.
 * @property {boolean} [lacksExample] Whether it is a function or a method, and has no example.
 */

const printer = ts.createPrinter({ removeComments: true });

/** @type {(node: ts.Node) => string} */
function printed(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return text.replace(/\s+/g, ' ').replace(/^(export )?(declare )?|import\(.*?\)\.|;$/g, '');
}

/** @type {(node: ts.Node) => string | undefined} */
const projectOf = (node) => /\/packages\/([^/]+)\/dist\//.exec(node.getSourceFile().fileName)?.[1];

/** @type {(node: ts.Declaration) => boolean} */
function isHidden(node) {
  const name = ts.getNameOfDeclaration(node);
  return (
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0 ||
    (name !== undefined && ts.isPrivateIdentifier(name)) ||
    ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal')
  );
}

/** @type {(node: ts.Declaration) => boolean} */
const isForSubclasses = (node) =>
  ts.isConstructorDeclaration(node) ||
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected) !== 0;

/** @type {(node: ts.Node, checker: ts.TypeChecker) => boolean} Overloads share an example, as do overrides. */
function lacksExample(node, checker) {
  if (
    !ts.isFunctionDeclaration(node) &&
    !ts.isMethodDeclaration(node) &&
    !ts.isMethodSignature(node)
  )
    return false;
  const symbol = node.name && checker.getSymbolAtLocation(node.name);
  if (!symbol || isForSubclasses(node) || ts.isComputedPropertyName(node.name ?? node))
    return false;
  const symbols = [symbol];
  const types = ts.isSourceFile(node.parent) ? [] : [checker.getTypeAtLocation(node.parent)];
  for (const type of types) {
    const declared = type.symbol && checker.getDeclaredTypeOfSymbol(type.symbol);
    types.push(...(declared?.getBaseTypes() ?? []));
    symbols.push(type.getProperty(symbol.name) ?? symbol);
  }
  const tags = symbols.flatMap((each) => (each.declarations ?? []).flatMap(ts.getJSDocTags));
  return !tags.some((tag) => tag.tagName.text === 'example');
}

function entryPoints() {
  const roots = projects().map((folder) => [basename(folder), inRoot(folder, 'dist/index.d.ts')]);
  return [...roots, ['ring', inRoot('packages/ring/dist/laws/index.d.ts')]].filter(([, file]) =>
    existsSync(file),
  );
}

/** @type {() => Entry[]} */
export function publicSurface() {
  const files = entryPoints();
  const program = ts.createProgram(
    files.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  /** @type {(symbol: ts.Symbol) => ts.Symbol} */
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** @type {Entry[]} */
  const entries = [];
  /** @type {Set<ts.Declaration>} It grows while it is walked. */
  const declarations = new Set();
  /** @type {(symbol: ts.Symbol | undefined) => void} */
  function reach(symbol) {
    for (const node of symbol ? (resolved(symbol).declarations ?? []) : []) {
      const isTopLevel = ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node);
      if (isTopLevel && projectOf(node)) declarations.add(node);
    }
  }
  /** @type {(node: ts.Node) => void} */
  function reachFrom(node) {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, reachFrom);
  }

  /** @type {Set<ts.Symbol>} Users can construct and extend only the classes that are exported as values. */
  const values = new Set();
  for (const [project, file] of files) {
    const module = checker.getSymbolAtLocation(
      /** @type {ts.Node} */ (program.getSourceFile(file)),
    );
    const from = file.includes('/laws/') ? ' from laws' : '';
    for (const symbol of checker.getExportsOfModule(/** @type {ts.Symbol} */ (module))) {
      const isType = symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      entries.push({ project, line: `export ${isType ? 'type ' : ''}${symbol.name}${from}` });
      if (!isType) values.add(resolved(symbol));
      reach(symbol);
    }
  }

  for (const node of declarations) {
    const project = /** @type {string} */ (projectOf(node));
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
      entries.push({ project, line: printed(node), lacksExample: lacksExample(node, checker) });
      reachFrom(node);
      continue;
    }
    const name = node.name?.text;
    const [parameters, heritage] = [node.typeParameters ?? [], node.heritageClauses ?? []];
    const generic = parameters.length > 0 ? `<${parameters.map(printed).join(', ')}>` : '';
    entries.push({ project, line: `${name}${generic}${heritage.map(printed).join('')}` });
    [...parameters, ...heritage].forEach(reachFrom);
    const isOpen = [...values].some((symbol) => symbol.declarations?.includes(node));
    for (const member of node.members) {
      if (isHidden(member) || (isForSubclasses(member) && !isOpen)) continue;
      const line = `${name}: ${printed(member)}`;
      entries.push({ project, line, lacksExample: lacksExample(member, checker) });
      reachFrom(member);
    }
  }
  return entries;
}
