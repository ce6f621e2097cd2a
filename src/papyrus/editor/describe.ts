import type { Context } from '../semantics/context';
import type { Entity } from '../semantics/observer';
import { literalText, modifierWords, typeText } from '../syntax/signature-text';
import type { Declaration, FunctionNode, ParameterNode, TypeNode } from '../syntax/tree';
import { located, overriddenBy, sourceOf } from './entities';
import type { Callee } from './probe';

/** A function's first line, in the parts that signature help marks. */
export interface Signature {
  /** Up to and with the opening bracket. */
  readonly head: string;
  readonly parameters: readonly { readonly key: string; readonly text: string }[];
  readonly tail: string;
}

const MOST_COMMENT_LINES = 30;

function phrase(...words: (string | false | undefined)[]): string {
  return words.filter(Boolean).join(' ');
}

function flagWords({ flags }: Declaration): string[] {
  return [...modifierWords(flags), ...flags.user.map(({ name }) => name.text)];
}

export function slotText(
  { type, name, initial }: ParameterNode,
  keyword = '',
  spell: (type: TypeNode) => string = typeText,
): string {
  return phrase(spell(type), keyword, name.text, initial && `= ${literalText(initial)}`);
}

function functionSignature(fn: FunctionNode): Signature {
  const name = fn.sender ? `${fn.sender.name.text}.${fn.name.text}` : fn.name.text;
  return {
    head: phrase(fn.returnType && typeText(fn.returnType), fn.isEvent ? 'Event' : 'Function', `${name}(`),
    parameters: fn.parameters.map((parameter) => ({ key: parameter.name.key, text: slotText(parameter) })),
    tail: phrase(')', ...flagWords(fn)),
  };
}

export function signatureOfCallee(context: Context, callee: Callee): Signature {
  if (callee.kind === 'function') return functionSignature(callee.node);
  const { method, array } = callee;
  const isOfMember = method.parameters.some(({ takes }) => takes === 'memberName');
  const types = {
    int: 'Int',
    memberName: 'String',
    element: isOfMember ? 'Var' : context.describe(array.element ?? array),
  };
  const result = { index: 'Int', array: context.describe(array), nothing: '' }[method.returns];
  return {
    head: phrase(result, 'Function', `${method.name}(`),
    parameters: method.parameters.map(({ name, takes, initial }) => ({
      key: name.key,
      text: phrase(types[takes], name.text, initial !== undefined && `= ${initial}`),
    })),
    tail: ')',
  };
}

export function signatureLine({ head, parameters, tail }: Signature): string {
  return head + parameters.map(({ text }) => text).join(', ') + tail;
}

/** The line that declares the entity, as Papyrus. */
export function declarationText(context: Context, entity: Entity): string {
  const { text } = entity.node.name;
  switch (entity.kind) {
    case 'script': {
      const { parent } = entity.owner;
      return phrase('Scriptname', text, parent && `extends ${parent.name.text}`, ...flagWords(entity.node));
    }
    case 'function':
      return signatureLine(functionSignature(entity.node));
    case 'property':
      return phrase(slotText(entity.node, 'Property'), ...flagWords(entity.node));
    case 'variable':
    case 'member':
      return phrase(slotText(entity.node), ...flagWords(entity.node));
    case 'parameter':
      return slotText(entity.node);
    case 'local':
      return phrase(context.describe(entity.local.type), text, entity.local.isConst && 'Const');
    default:
      return `${entity.kind.charAt(0).toUpperCase()}${entity.kind.slice(1)} ${text}`;
  }
}

/** Its doc comment, or else the comment above it, as the games' own scripts have; or that of what it overrides. */
export function documentation(context: Context, entity: Entity): string {
  if (entity.kind === 'local' || entity.kind === 'parameter') return '';
  for (const version of [entity, ...overriddenBy(context, entity)]) {
    const { node, owner } = located(version);
    const doc = ('doc' in node && node.doc) || commentAbove(sourceOf(context, owner).text, node.start);
    if (doc) return doc.replace(/^[ \t]+/gm, '');
  }
  return '';
}

function commentAbove(text: string, offset: number): string {
  const lines: string[] = [];
  for (let end = text.lastIndexOf('\n', offset); end > 0 && lines.length < MOST_COMMENT_LINES; ) {
    const start = text.lastIndexOf('\n', end - 1);
    const line = text.slice(start + 1, end).trim();
    // A rule of dashes heads a section, and the Creation Kit marks its fragments with comments.
    if (!/^;(?!\/|.*[-=;*#]{4}|(?:BEGIN|END) |\s*sedge-ignore)/.test(line)) break;
    lines.unshift(line.replace(/^;+/, ''));
    end = start;
  }
  return lines.join('\n').trim();
}
