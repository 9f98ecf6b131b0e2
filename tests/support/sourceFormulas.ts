// Finds the formulas that are written in the source, so that a test can tell which of them no design has reached.
import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'vite';

/** Stands for a part of a formula that is only known at run time. */
const ANY = '…';

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => child?.type);
const namesIn = (node) => (node.type === 'Identifier' ? [node.name] : childrenOf(node).flatMap(namesIn));

/** The constants that can be seen inside a node, by name. */
function scopeIn(node, outer) {
  const declarations = [node.body, node.left, node.init]
    .flat()
    .map((statement) => statement?.declaration ?? statement)
    .filter((statement) => statement?.type === 'VariableDeclaration');
  if (!node.params && declarations.length === 0) return outer;
  const scope = new Map(outer);
  for (const name of Array.isArray(node.params) ? node.params.flatMap(namesIn) : []) scope.delete(name);
  for (const { kind, declarations: variables } of declarations) {
    for (const { id, init } of variables) {
      for (const name of namesIn(id)) scope.delete(name);
      if (kind === 'const' && id.type === 'Identifier' && init) scope.set(id.name, { init, scope });
    }
  }
  return scope;
}

/** Each choice of each part is taken in turn. Not every combination need be possible, so the others stay open. */
function joined(parts) {
  const fixed = parts.map((choices) => (choices.length === 1 ? choices[0] : ANY));
  const varied = parts.flatMap((choices, index) =>
    choices.length === 1 ? [] : choices.map((choice) => fixed.with(index, choice)),
  );
  return (varied.length > 0 ? varied : [fixed]).map((texts) => texts.join(''));
}

/** The texts that an expression can give. */
function textsOf(node, scope) {
  switch (node.type) {
    case 'Literal':
      return [String(node.value)];
    case 'ConditionalExpression':
      return [...textsOf(node.consequent, scope), ...textsOf(node.alternate, scope)];
    case 'TemplateLiteral':
      return joined(
        node.quasis.flatMap(({ value, tail }, index) =>
          tail ? [[value.cooked]] : [[value.cooked], textsOf(node.expressions[index], scope)],
        ),
      );
    case 'Identifier': {
      const constant = scope.get(node.name);
      return constant ? textsOf(constant.init, constant.scope) : [ANY];
    }
    default:
      return [ANY];
  }
}

/**
 * A formula is any string or template of the form `symbol = …`. In a template, constants are filled in and each arm
 * of a `?:` is a formula of its own; any other `${}` matches any text, as does whatever is joined on with `+`.
 */
export function formulasIn(source) {
  function search(node, outer, parent) {
    const scope = scopeIn(node, outer);
    const inner = childrenOf(node).flatMap((child) => search(child, scope, node));
    if (node.type !== 'TemplateLiteral' && !(node.type === 'Literal' && typeof node.value === 'string'))
      return inner;
    const own = textsOf(node, scope)
      .map((text) => (parent.operator === '+' ? `${ANY}${text}${ANY}` : text.replace(/^(?= = )/, ANY)))
      .filter((text) => /^\S+ = \S/.test(text))
      .map((text) => ({
        text: text.replace(/…+/g, ANY),
        row: source.slice(0, node.start).split('\n').length,
      }));
    return [...own, ...inner];
  }
  return search(parseAst(source, { lang: 'ts' }), new Map());
}

/** Every formula in `src/core`, with its file. */
export const coreFormulas = () =>
  readdirSync('src/core', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/core/${name.replaceAll('\\', '/')}`)
    .flatMap((file) => formulasIn(readFileSync(file, 'utf8')).map((formula) => ({ ...formula, file })));

/** The formulas that match none of the `reached` texts. */
export const unreached = (formulas, reached) =>
  formulas.filter(({ text }) => {
    const pattern = new RegExp(`^${text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll(ANY, '.*')}$`);
    return !reached.some((shown) => pattern.test(shown));
  });
