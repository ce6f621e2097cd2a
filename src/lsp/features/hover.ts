import type { Hover, SignatureHelp, TextDocumentPositionParams } from 'vscode-languageserver';
import {
  declarationText,
  documentation,
  signatureLine,
  signatureOfCallee,
  slotText,
} from '../../papyrus/editor/describe';
import { overriddenBy } from '../../papyrus/editor/entities';
import { callAt, targetAt } from '../../papyrus/editor/pointing';
import type { Context } from '../../papyrus/semantics/context';
import type { Entity } from '../../papyrus/semantics/observer';
import type { ScriptRequest } from '../request';
import { markup } from './markup';

export function hover(
  { view, ruler, client }: ScriptRequest,
  { position }: TextDocumentPositionParams,
): Hover | undefined {
  const { context } = view;
  const target = targetAt(view, ruler.offset(position));
  if (!target) return undefined;
  const { entity } = target;
  const formats = client.textDocument?.hover?.contentFormat;
  const contents =
    entity.kind === 'arrayMethod'
      ? markup(formats, signatureLine(signatureOfCallee(context, entity)))
      : markup(formats, fullDeclaration(context, entity), documentation(context, entity), whereFrom(context, entity));
  return { contents, range: ruler.range(target) };
}

function fullDeclaration(context: Context, entity: Entity): string {
  const first = declarationText(context, entity);
  if (entity.kind !== 'struct') return first;
  return [first, ...entity.node.members.map((member) => `  ${slotText(member)}`), 'EndStruct'].join('\n');
}

function whereFrom(context: Context, entity: Entity): string {
  const { owner } = entity;
  if (entity.kind === 'parameter') return `A parameter of ${entity.fn.name.text}.`;
  if (entity.kind === 'script') {
    const ancestors = context.lineageOf(owner.key).scripts.slice(1);
    return ancestors.length > 1 ? `Extends ${ancestors.map(({ name }) => name).join(', ')}.` : '';
  }
  if (owner !== context.self)
    return owner === context.library.stateFunctions ? 'Every script has this.' : `From ${owner.name}.`;
  const original = overriddenBy(context, entity).find((version) => version.owner !== owner);
  return original ? `Overrides the one in ${original.owner.name}.` : '';
}

export function signatureHelp(
  { view, ruler, client }: ScriptRequest,
  { position }: TextDocumentPositionParams,
): SignatureHelp | undefined {
  const call = callAt(view, ruler.offset(position));
  if (!call) return undefined;
  const { signature, callee, active } = call;
  const support = client.textDocument?.signatureHelp?.signatureInformation;
  let start = signature.head.length;
  const parameters = signature.parameters.map(({ text }) => {
    const offsets: [number, number] = [start, start + text.length];
    start += text.length + ', '.length;
    return { label: support?.parameterInformation?.labelOffsetSupport ? offsets : text };
  });
  const doc = callee.kind === 'function' && documentation(view.context, callee);
  return {
    signatures: [
      {
        label: signatureLine(signature),
        parameters,
        documentation: doc ? markup(support?.documentationFormat, '', doc) : undefined,
      },
    ],
    activeSignature: 0,
    activeParameter: active,
  };
}
