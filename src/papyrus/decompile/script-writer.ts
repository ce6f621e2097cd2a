/** Writes a script's declarations as Papyrus, in the order in which people do, around the bodies that it is given. */
import type { PexFile, PexFunction, PexLineTable, PexProperty, PexPropertyGroup, PexVariable } from '../../pex/model';
import { Op } from '../../pex/opcodes';
import type { Line } from './body';
import { remoteEventOf } from './evidence';
import type { Signature } from './imports';
import type { ScriptSet, SetMember } from './script-set';
import { commentText, docText, INDENT, literalText, nameText, qualifiedText } from './source-text';
import type { ScriptVariables } from './variables';

/** A function that has a body, with its place in the script. */
export interface Routine extends Pick<PexLineTable, 'state' | 'name' | 'kind'> {
  readonly fn: PexFunction;
}

/** Where a routine was written. Lines count from 1. */
export interface Placement {
  readonly routine: Routine;
  readonly firstLine: number;
  readonly bodyLine: number;
  readonly lastLine: number;
}

export interface WrittenScript {
  readonly text: string;
  readonly placements: readonly Placement[];
}

/** A game with no root script gives these to a script that extends none. */
const GENERATED_IF_EMPTY = /^on(?:begin|end)state$/i;

export function routineKey({ state, name, kind }: Pick<Routine, 'state' | 'name' | 'kind'>): string {
  return `${kind} ${state} ${name}`.toLowerCase();
}

export class ScriptWriter {
  private readonly script: ScriptVariables;
  private readonly set: ScriptSet;
  private readonly member: SetMember;
  private readonly file: Pick<PexFile, 'debug' | 'userFlags'>;
  private readonly bodyOf: (routine: Routine) => readonly Line[];
  private readonly placements: Placement[] = [];
  private readonly lines: string[] = [];
  private lineCount = 0;
  private depth = 0;
  private needsGap = false;

  constructor(
    script: ScriptVariables,
    file: Pick<PexFile, 'debug' | 'userFlags'>,
    bodyOf: (routine: Routine) => readonly Line[],
  ) {
    this.script = script;
    this.set = script.set;
    this.member = script.member;
    this.file = file;
    this.bodyOf = bodyOf;
  }

  /** `remarks` go at the top, as comments. */
  write(remarks: readonly string[] = []): WrittenScript {
    const { object, key, customEvents } = this.member;
    for (const remark of remarks) this.line(commentText(remark));
    this.header();
    const declared = this.set.game.syntax.extended ? this.set.imports.customEventsOf(key) : [];
    const events = new Map([...customEvents, ...declared.map((name) => [name.toLowerCase(), name] as const)]);
    this.section(events.values(), (name) => this.line(`CustomEvent ${nameText(name)}`));
    const orders = new Map(this.file.debug?.structOrders.map(({ name, members }) => [name.toLowerCase(), members]));
    for (const { name, members } of object.structs) {
      this.block(`Struct ${nameText(name)}`, 'EndStruct', () => {
        for (const member of inOrder(members, orders.get(name.toLowerCase()) ?? [])) this.variable(member, member.doc);
      });
    }
    // What a guard protects is lost, and one that protects nothing must say that it is meant to.
    this.section(object.guards, (guard) => this.line(`Guard ${nameText(guard)} ProtectsFunctionLogic`));
    const variables = new Map(object.variables.map((variable) => [variable.name.toLowerCase(), variable]));
    this.properties(variables);
    for (const { autoVariable } of object.properties) variables.delete(autoVariable?.toLowerCase() ?? '');
    this.section(variables.values(), (variable) => this.variable(variable, ''));
    this.states();
    return { text: `${this.lines.join('\n')}\n`, placements: this.placements };
  }

  private header(): void {
    const { set, member } = this;
    const { name, parent, isConst, userFlags, doc } = member.object;
    const parentKey = parent.toLowerCase();
    const isImplied = !parent || parentKey === set.game.rules.rootScript?.toLowerCase();
    const declared = set.game.syntax.extended ? set.imports.scriptModifiers(member.key) : [];
    const modifiers = [
      set.isNative(member) && 'Native',
      isConst && 'Const',
      ...declared.filter((word) => word.endsWith('Only')),
    ];
    this.words(
      ['Scriptname', qualifiedText(name), !isImplied && `extends ${set.typeText(parentKey)}`, ...modifiers],
      userFlags,
    );
    this.doc(doc);
  }

  private properties(variables: ReadonlyMap<string, PexVariable>): void {
    const left = new Map(this.member.properties);
    const writeAll = (names: Iterable<string>): void => {
      for (const name of names) {
        const property = left.get(name.toLowerCase());
        if (property) this.property(property, variables.get(property.autoVariable?.toLowerCase() ?? ''));
        left.delete(name.toLowerCase());
      }
    };
    const isOwn = ({ object }: PexPropertyGroup): boolean => object.toLowerCase() === this.member.key;
    for (const { name, userFlags, doc, properties } of this.file.debug?.propertyGroups.filter(isOwn) ?? []) {
      this.needsGap = true;
      if (!name || !properties.some((each) => left.has(each.toLowerCase()))) writeAll(properties);
      else {
        this.block(['Group', nameText(name), ...this.flags(userFlags)].join(' '), 'EndGroup', () => {
          this.doc(doc);
          writeAll(properties);
        });
      }
    }
    this.needsGap = true;
    writeAll([...left.keys()]);
  }

  private property(property: PexProperty, variable: PexVariable | undefined): void {
    const { name, type, autoVariable, getter, setter, userFlags, doc } = property;
    const head = `${this.script.typeText(type.toLowerCase())} Property ${nameText(name)}`;
    const [only, second] = getter?.code ?? [];
    const constant = !setter && !second && only?.op === Op.Return ? only.operands[0] : undefined;
    if (autoVariable !== undefined) {
      const flags = userFlags | (variable?.userFlags ?? 0);
      this.words([head, variable && initialText(variable), 'Auto', variable?.isConst && 'Const'], flags);
      this.doc(doc);
    } else if (getter && constant && constant.kind === type.toLowerCase()) {
      this.words([head, `= ${literalText(constant)}`, 'AutoReadOnly'], userFlags);
      const line = this.lineCount;
      this.placements.push({
        routine: { state: '', name, kind: 'getter', fn: getter },
        firstLine: line,
        bodyLine: line,
        lastLine: line,
      });
      this.doc(doc);
    } else {
      this.block([head, ...this.flags(userFlags)].join(' '), 'EndProperty', () => {
        this.doc(doc);
        if (getter) this.function({ state: '', name, kind: 'getter', fn: getter }, undefined);
        if (setter) this.function({ state: '', name, kind: 'setter', fn: setter }, undefined);
      });
    }
  }

  private variable(variable: PexVariable, doc: string): void {
    const { name, type, isConst, userFlags } = variable;
    this.words(
      [this.script.typeText(type.toLowerCase()), nameText(name), initialText(variable), isConst && 'Const'],
      userFlags,
    );
    this.doc(doc);
  }

  /** Bethesda's compiler shuffles states and functions, but the line tables still show their order. */
  private states(): void {
    const { set, member } = this;
    const { states, autoState } = member.object;
    const firstLines = new Map<string, number>();
    for (const table of this.file.debug?.functions ?? [])
      if (table.lines[0]) firstLines.set(routineKey(table), table.lines[0]);
    const lineOf = (routine: Routine | undefined): number =>
      (routine && firstLines.get(routineKey(routine))) || Number.MAX_SAFE_INTEGER;
    const isGenerated = ({ name, code }: PexFunction): boolean =>
      set.isGenerated(name) ||
      (!set.game.rules.rootScript && !member.object.parent && code.length === 0 && GENERATED_IF_EMPTY.test(name));
    const sorted = states.map(({ name: state, functions }) => {
      const written = state ? functions : functions.filter((fn) => !isGenerated(fn));
      const routines = written.map((fn): Routine => ({ state, name: fn.name, kind: 'function', fn }));
      return { state, routines: routines.sort((a, b) => lineOf(a) - lineOf(b)) };
    });
    const hasAutoState = !autoState || states.some(({ name }) => name.toLowerCase() === autoState.toLowerCase());
    if (!hasAutoState) sorted.push({ state: autoState, routines: [] });
    sorted.sort((a, b) => (a.state ? lineOf(a.routines[0]) : 0) - (b.state ? lineOf(b.routines[0]) : 0));
    for (const { state, routines } of sorted) {
      const writeAll = (): void => {
        for (const routine of routines) this.function(routine, set.signatureOf(member, routine.fn));
      };
      this.needsGap = true;
      const keywords = state.toLowerCase() === autoState.toLowerCase() ? 'Auto State' : 'State';
      if (state) this.block(`${keywords} ${nameText(state)}`, 'EndState', writeAll);
      else writeAll();
    }
  }

  private function(routine: Routine, signature: Signature | undefined): void {
    const { set, script } = this;
    const { fn } = routine;
    const remote = remoteEventOf(fn);
    const listenedTo = remote && set.findFunction(remote.sender, remote.name.toLowerCase());
    const parameters = fn.parameters.map(({ name, type }, index) => {
      const { initial, checkedName } =
        (remote ? listenedTo?.parameters[index - 1] : signature?.parameters[index]) ?? {};
      return `${checkedName ?? script.typeText(type.toLowerCase())} ${nameText(name)}${initial ? ` = ${literalText(initial)}` : ''}`;
    });
    const result = fn.returnType.toLowerCase();
    const keyword = result === 'none' && (remote || signature?.isEvent) ? 'Event' : 'Function';
    const name = remote ? `${set.typeText(remote.sender)}.${nameText(remote.name)}` : nameText(fn.name);
    const head = `${result === 'none' ? '' : `${script.typeText(result)} `}${keyword} ${name}(${parameters.join(', ')})`;
    this.words([head, fn.isGlobal && 'Global', fn.isNative && 'Native', ...(signature?.modifiers ?? [])], fn.userFlags);
    const firstLine = this.lineCount;
    this.depth++;
    this.doc(fn.doc);
    const bodyLine = this.lineCount + 1;
    if (!fn.isNative) for (const { depth, text } of this.bodyOf(routine)) this.line(INDENT.repeat(depth) + text);
    this.depth--;
    if (!fn.isNative) {
      this.line(`End${keyword}`);
      this.placements.push({ routine, firstLine, bodyLine, lastLine: this.lineCount });
    }
    this.needsGap = true;
  }

  private section<Item>(items: Iterable<Item>, writeItem: (item: Item) => void): void {
    this.needsGap = true;
    for (const item of items) writeItem(item);
  }

  private block(opening: string, closer: string, writeContents: () => void): void {
    this.needsGap = true;
    this.line(opening);
    this.depth++;
    writeContents();
    this.depth--;
    this.needsGap = false;
    this.line(closer);
    this.needsGap = true;
  }

  private flags(mask: number): string[] {
    if (mask === 0) return [];
    const set = this.file.userFlags.filter(({ bit }) => bit < 32 && (mask >>> bit) & 1).sort((a, b) => a.bit - b.bit);
    return set.map(({ name }) => this.set.game.flags.get(name.toLowerCase())?.name ?? nameText(name));
  }

  private words(words: readonly (string | false | undefined)[], userFlags: number): void {
    let text = '';
    for (const word of words) if (word) text = text ? `${text} ${word}` : word;
    this.line(userFlags === 0 ? text : [text, ...this.flags(userFlags)].join(' '));
  }

  private doc(doc: string): void {
    if (!doc.trim()) return;
    const text = docText(doc);
    this.line(text);
    this.lineCount += text.split('\n').length - 1;
  }

  private line(text: string): void {
    const hasGap = this.needsGap && this.lineCount > 0;
    if (hasGap) this.lines.push('');
    this.lines.push(this.depth > 0 ? INDENT.repeat(this.depth) + text : text);
    this.lineCount += hasGap ? 2 : 1;
    this.needsGap = false;
  }
}

function initialText({ initialValue }: PexVariable): string | undefined {
  return initialValue.kind === 'none' ? undefined : `= ${literalText(initialValue)}`;
}

function inOrder<Item extends { name: string }>(items: readonly Item[], names: readonly string[]): Item[] {
  const places = new Map(names.map((name, index) => [name.toLowerCase(), index]));
  const placeOf = ({ name }: Item): number => places.get(name.toLowerCase()) ?? names.length;
  return items.toSorted((a, b) => placeOf(a) - placeOf(b));
}
