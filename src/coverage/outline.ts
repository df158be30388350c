// Which function each piece of a script belongs to. V8's ranges alone cannot tell: it leaves out functions that did not
// run, and the range that it gives to the fields of a class spans the methods too, differently in each version.
import { type AnyNode, type Function as FunctionNode, parse, type Program } from 'acorn';
import type { Origins } from './origins.js';
import type { Place } from './recording.js';

/** The offsets at which a statement, or a part of an expression, starts on one line of source. */
interface Probes extends Place {
  readonly offsets: number[];
}

/** Code that V8 counts as one function: a real one, the fields of a class, or the top level. */
export interface Unit {
  readonly kind: 'function' | 'fields' | 'top level';
  /** Where it starts, where its body or its first field does, and where it ends. */
  readonly span: readonly [start: number, inner: number, end: number];
  readonly probes: Probes[];
}

/** These do nothing themselves, and may start on a line whose code does not run, as in `} else {`. */
const PUNCTUATION: ReadonlySet<string> = new Set([
  'Program',
  'BlockStatement',
  'ClassBody',
  'EmptyStatement',
  'TemplateElement',
]);

function parseEither(code: string): Program {
  const options = { ecmaVersion: 'latest', locations: true, allowReturnOutsideFunction: true } as const;
  try {
    return parse(code, { ...options, sourceType: 'module' });
  } catch {
    return parse(code, { ...options, sourceType: 'script' });
  }
}

const isNode = (value: unknown): value is AnyNode => typeof (value as Partial<AnyNode> | null)?.type === 'string';

const isFunction = (node: AnyNode): node is AnyNode & FunctionNode => 'params' in node;

const isField = (node: AnyNode): boolean => node.type === 'PropertyDefinition' && !node.static;

/** tsx follows each declaration of a function with a call that names it, and maps that to the declaration's line. */
const isNaming = (node: AnyNode): boolean =>
  node.type === 'ExpressionStatement' &&
  node.expression.type === 'CallExpression' &&
  node.expression.callee.type === 'Identifier' &&
  node.expression.callee.name === '__name';

/** The function of a method, which starts with the method's name. */
function methodOf(node: AnyNode): (AnyNode & FunctionNode) | undefined {
  const isMethod =
    node.type === 'MethodDefinition' || (node.type === 'Property' && (node.method || node.kind !== 'init'));
  return isMethod && isFunction(node.value) ? node.value : undefined;
}

/** The walk meets most of a line's nodes in a row. A line that it comes back to is listed again. */
function addProbe({ probes }: Unit, { file, line }: Place, offset: number): void {
  const last = probes.at(-1);
  if (last?.line !== line || last.file !== file) probes.push({ file, line, offsets: [offset] });
  else if (last.offsets.at(-1) !== offset) last.offsets.push(offset);
}

export function outline(code: string, origins: Origins): Unit[] {
  const units: Unit[] = [];
  const open = (kind: Unit['kind'], ...span: Unit['span']): Unit => units[units.push({ kind, span, probes: [] }) - 1];
  const top = open('top level', 0, 0, code.length);
  // A list, not recursion: a long chain of operators nests deeply.
  const pending: [node: AnyNode, owner: Unit, around?: Place][] = [[parseEither(code), top]];
  const owners = new Map<AnyNode, Unit>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer, around] = next;
    const called = methodOf(node) ?? (isFunction(node) ? node : undefined);
    const owner = owners.get(node) ?? (called ? open('function', node.start, called.body.start, called.end) : outer);
    if (called) owners.set(called, owner);
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      const fields = node.body.body.filter(isField);
      const unit = fields.length > 0 ? open('fields', node.start, fields[0].start, node.end) : owner;
      for (const field of fields) owners.set(field, unit);
    }
    const own =
      node.loc && !PUNCTUATION.has(node.type) ? origins(node.loc.start.line, node.loc.start.column) : undefined;
    // tsx wraps an arrow function in a call, and maps only that.
    const place = own ?? (called && around);
    if (place) addProbe(owner, place, node.start);
    for (const child of Object.values(node).flat())
      if (isNode(child) && !isNaming(child)) pending.push([child, owner, own]);
  }
  return units;
}
