import type { Span } from '../../text/reporter';
import type { Local } from '../semantics/checked';
import type { Context } from '../semantics/context';
import type { Entity, Observer } from '../semantics/observer';
import type { Member } from '../semantics/script';
import type { Type } from '../semantics/types';
import type { Use } from '../semantics/variables';
import { type BlockExtent, type CallExpression, type FunctionNode, nameSpan, type Word } from '../syntax/tree';
import { localEntity, scriptEntity } from './entities';

/** A name in a script, with what it stands for. A script's includes its namespaces; a string's leaves out the quotes. */
export interface Occurrence extends Span {
  readonly entity: Entity;
  readonly role: Use | 'declaration';
}

export interface ResolvedCall {
  readonly call: CallExpression;
  readonly callee: Member<FunctionNode>;
}

/** Keeps what the compiler notes. Nothing more is looked up until the occurrences are asked for. */
export class Recorder implements Observer {
  readonly extents: BlockExtent[] = [];
  readonly calls: ResolvedCall[] = [];
  private readonly entities: Occurrence[] = [];
  private readonly locals: [Span, Local, FunctionNode, Use][] = [];
  private readonly types: [Word, Type][] = [];

  note({ start, end }: Span, entity: Entity, role: Occurrence['role'] = 'read'): void {
    this.entities.push({ start, end, entity, role });
  }

  noteLocal(span: Span, local: Local, fn: FunctionNode, use: Use): void {
    this.locals.push([span, local, fn, use]);
  }

  noteCall(call: CallExpression, callee: Member<FunctionNode>): void {
    const { node: fn, owner } = callee;
    this.calls.push({ call, callee });
    this.note(nameSpan(call), { kind: 'function', node: fn, owner });
    for (const { label } of call.args) {
      const node = label && fn.parameters.find(({ name }) => name.key === label.name.key);
      if (label && node) this.note(label, { kind: 'parameter', node, owner, fn });
    }
  }

  noteType(word: Word, type: Type): void {
    if (!word.name.keyword) this.types.push([word, type.element ?? type]);
  }

  /** In the order of the text, one for each place. */
  occurrences(context: Context): Occurrence[] {
    const { text } = context.reporter.source;
    for (const [span, local, fn, use] of this.locals.splice(0))
      this.note(span, localEntity(local, fn, context.self), use);
    for (const [word, type] of this.types.splice(0)) this.resolveType(context, word, type);
    const byStart = new Map<number, Occurrence>();
    for (const noted of this.entities) {
      const occurrence = text[noted.start] === '"' ? { ...noted, start: noted.start + 1, end: noted.end - 1 } : noted;
      // `a += 1` is noted as written and then as read.
      if (!byStart.has(occurrence.start) && occurrence.end > occurrence.start)
        byStart.set(occurrence.start, occurrence);
    }
    return [...byStart.values()].sort((a, b) => a.start - b.start);
  }

  private resolveType(context: Context, { start, end }: Word, type: Type): void {
    const script = type.kind === 'object' ? context.script(type.name) : undefined;
    if (script) this.note({ start, end }, scriptEntity(script));
    const struct = type.kind === 'struct' ? context.struct(type) : undefined;
    if (!struct) return;
    const structStart = end - struct.node.name.text.length;
    this.note({ start: structStart, end }, { kind: 'struct', ...struct });
    const holder = context.reporter.source.text.slice(start, structStart).replace(/[\s:]+$/, '');
    this.note({ start, end: start + holder.length }, scriptEntity(struct.owner));
  }
}
