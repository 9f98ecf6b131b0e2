/** Finds the features in style sheets and scripts that one of the oldest supported browsers lacks. */
import postcss from 'postcss';
import ts from 'typescript';
import { compatData, lacking, MISSING_IN_SCRIPTS } from './missingFeatures.js';

const { css, html } = compatData;

/** The data files functions under the type that they return, at any depth. */
function functionsIn(types, found = new Map()) {
  for (const [name, feature] of Object.entries(types)) if (!found.has(name)) found.set(name, feature);
  for (const [name, feature] of Object.entries(types)) if (name !== '__compat') functionsIn(feature, found);
  return found;
}
const FUNCTIONS = functionsIn(css.types);

const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

function cssFeatures(node) {
  if (node.type === 'atrule') return [[`@${node.name}`, css['at-rules'][node.name]]];
  if (node.type === 'rule') {
    return [
      ...namesIn(node.selector, /:([a-z-]+)/g).map((name) => [`:${name}`, css.selectors[name]]),
      ...namesIn(node.selector, /(:nth-child\([^)]* of )/g).map(() => [
        ':nth-child(of)',
        css.selectors['nth-child'].of_syntax,
      ]),
    ];
  }
  if (node.type !== 'decl') return [];
  const { prop } = node;
  const value = node.value.replace(/url\(.*?\)|(["']).*?\1|--[\w-]+|#\w+/g, '');
  const property = css.properties[prop];
  return [
    [prop, property],
    ...namesIn(value, /([a-z][a-z-]*)(?![a-z(-])/g).map((word) => [`${prop}: ${word}`, property?.[word]]),
    ...namesIn(value, /([a-z][a-z-]*)\(/g).map((name) => [`${name}()`, FUNCTIONS.get(name)]),
    ...namesIn(value, /\d([a-z]+)\b/g).map((unit) => [`unit ${unit}`, css.types.length[unit]]),
  ];
}

/** Nesting and ranges in media queries are not listed: the build rewrites them. */
export function newerCss(source) {
  const found = [];
  postcss.parse(source).walk((node) => {
    for (const [name, feature] of cssFeatures(node)) {
      if (lacking(feature).length > 0) found.push({ name, line: node.source.start.line });
    }
  });
  return found;
}

/** The data and TypeScript's libraries name the owner of a member differently. */
const ownerName = (name) =>
  name.replace(/^Readonly|Constructor$/g, '').replace(/^IteratorObject$/, 'Iterator');

const MISSING = new Set(MISSING_IN_SCRIPTS.map((path) => path.join('.')));
const namesOf = (paths) => new Set(paths.map((path) => path.at(-1)));
const GLOBALS = namesOf(MISSING_IN_SCRIPTS.filter((path) => path.length === 1 || path[0] === 'Window'));
/** An interface that is missing as a whole is found by its own name. */
const MEMBERS = namesOf(
  MISSING_IN_SCRIPTS.filter((path) => path.length === 1 || (path[0] !== 'Iterator' && !MISSING.has(path[0]))),
);
const ON_ITERATOR = /\.(keys\(|values\(|entries\(|matchAll\(.*)\)$/;

function platformFeature(node, program) {
  if (!ts.isIdentifier(node) || ts.isPartOfTypeNode(node)) return undefined;
  const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
  // Working out a type is slow, so it is done only for a name that may be missing.
  const suspect = isMember
    ? MEMBERS.has(node.text) || ON_ITERATOR.test(node.parent.expression.getText())
    : GLOBALS.has(node.text);
  if (!suspect) return undefined;
  const checker = program.getTypeChecker();
  const declarations = checker.getSymbolAtLocation(node)?.declarations ?? [];
  if (!declarations.some((at) => program.isSourceFileDefaultLibrary(at.getSourceFile()))) return undefined;
  if (!isMember) return [node.text, `Window.${node.text}`].find((name) => MISSING.has(name));
  const { expression } = node.parent;
  const owners = [expression.getText(), ...declarations.map(({ parent }) => parent.name?.text ?? '')];
  const addBases = (type) => {
    owners.push(type.symbol?.name ?? '');
    type.getBaseTypes()?.forEach(addBases);
  };
  addBases(checker.getTypeAtLocation(expression).getNonNullableType());
  return owners.map((owner) => `${ownerName(owner)}.${node.text}`).find((name) => MISSING.has(name));
}

function markupFeature(node) {
  if (!ts.isJsxAttribute(node)) return undefined;
  const tag = node.parent.parent.tagName.getText();
  const name = node.name.getText().toLowerCase();
  if (!html.elements[tag]) return undefined;
  const feature = html.elements[tag][name] ?? html.global_attributes[name];
  return lacking(feature).length > 0 ? `<${tag} ${name}>` : undefined;
}

/** The build cannot rewrite what stands in a string or a regular expression. */
const IN_LITERALS = {
  lookbehind: /\(\?<[=!]/,
  ':has()': /:has\(/,
  'color-mix()': /color-mix\(/,
  'media query range': /\((width|height) ?[<>]|[<>]=? ?(width|height)\)/,
};

function literalFeature(node) {
  if (!ts.isLiteralExpression(node) && !ts.isTemplateLiteralToken(node)) return undefined;
  return Object.keys(IN_LITERALS).find((name) => IN_LITERALS[name].test(node.text));
}

/** Reads TypeScript files with their types, so that `set.union` is told from any other `union`. */
export function newerScripts(files) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram(files, { ...options, types: [], lib: ['lib.esnext.full.d.ts'] });
  // This also gives each node its parent.
  program.getTypeChecker();
  return files.flatMap((file) => {
    const source = program.getSourceFile(file);
    const found = [];
    (function visit(node) {
      const name = platformFeature(node, program) ?? markupFeature(node) ?? literalFeature(node);
      if (name)
        found.push({ name, file, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1 });
      ts.forEachChild(node, visit);
    })(source);
    return found;
  });
}
