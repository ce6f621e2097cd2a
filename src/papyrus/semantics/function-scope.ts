import { firstDeclaredAt } from '../../text/advice';
import { type FunctionNode, hasModifier, Modifier, type Word } from '../syntax/tree';
import type { Local } from './checked';
import type { Context } from './context';
import { HeldGuards } from './guards';
import type { Type } from './types';

interface Binding {
  readonly local: Local;
  readonly depth: number;
  /** The binding of the same name that this one covers. */
  readonly outer: Binding | undefined;
  /** False until a hoisted local's own line is reached. */
  isDeclared: boolean;
}

/** What is in reach at one point in a function's body. */
export class FunctionScope {
  readonly context: Context;
  readonly node: FunctionNode;
  readonly isGlobal: boolean;
  readonly returnType: Type;
  /** Every local of the function so far, without the parameters. */
  readonly locals: Local[] = [];
  /** Undefined in a script with no guards. */
  readonly guards: HeldGuards | undefined;
  /** Null for a name whose block has ended. */
  private readonly bindings = new Map<string, Binding | null>();
  private readonly open: Binding[] = [];
  private depth = 0;

  constructor(context: Context, node: FunctionNode, returnType: Type) {
    this.context = context;
    this.node = node;
    this.isGlobal = hasModifier(node, Modifier.Global);
    this.returnType = returnType;
    this.guards = context.self.guards.size > 0 ? new HeldGuards(context) : undefined;
  }

  find(key: string): Local | undefined {
    return this.bindings.get(key)?.local;
  }

  /** Whether the function had a local of this name in a block that has ended. */
  hasEnded(key: string): boolean {
    return this.bindings.get(key) === null;
  }

  visibleNames(): string[] {
    return this.open.map(({ local }) => local.word.name.text);
  }

  enterBlock(): void {
    this.depth++;
  }

  leaveBlock(): void {
    const { open } = this;
    while (open.length > 0 && (open[open.length - 1] as Binding).depth === this.depth) {
      const { local, outer } = open.pop() as Binding;
      this.bindings.set(local.word.name.key, outer ?? null);
    }
    this.depth--;
  }

  declareParameter(word: Word, type: Type): Local {
    this.checkName(word, this.bindings.get(word.name.key) ?? undefined);
    return this.bind(word, type, false, true, this.context.isReserved(word.name.key)).local;
  }

  /** Makes a local usable from the top of its block. */
  hoist(word: Word, type: Type): void {
    if (this.bindings.get(word.name.key)?.depth === this.depth) return;
    this.locals.push(this.bind(word, type, false, false, false).local);
  }

  declareLocal(word: Word, type: Type, isConst: boolean): Local {
    const current = this.bindings.get(word.name.key) ?? undefined;
    const isHoisted = current?.local.word === word;
    let rival = isHoisted ? current.outer : current;
    while (rival && !rival.isDeclared) rival = rival.outer;
    if (this.checkName(word, rival)) this.checkLocalName(word);
    if (isHoisted) {
      current.isDeclared = true;
      return current.local;
    }
    const { local } = this.bind(word, type, isConst, true, false);
    this.locals.push(local);
    return local;
  }

  private bind(word: Word, type: Type, isConst: boolean, isDeclared: boolean, isScriptName: boolean): Binding {
    const { key, text } = word.name;
    const earlier = this.bindings.get(key);
    const slot = earlier === undefined ? text : `::mangled_${key}_${this.locals.length}`;
    const isPropertyName = !this.isGlobal && this.context.lineage.findProperty(key) !== undefined;
    const hiddenBy = isScriptName ? 'script' : isPropertyName ? 'property' : undefined;
    const local: Local = { word, slot, type, isConst, hiddenBy, isRead: false };
    const binding = { local, depth: this.depth, outer: earlier ?? undefined, isDeclared };
    this.bindings.set(key, binding);
    this.open.push(binding);
    return binding;
  }

  /** The rules for parameters and locals alike. Returns whether the name passed. */
  private checkName(word: Word, rival: Binding | undefined): boolean {
    const { context } = this;
    const { key, text } = word.name;
    let owner: string | undefined;
    if (rival) owner = `declared on line ${context.reporter.source.lineAt(rival.local.word.start)}`;
    else if (context.self.variables.has(key)) owner = 'a variable of this script';
    else if (key === 'self' || (key === 'parent' && !this.isGlobal && context.parentOf(context.self))) {
      owner = 'a name that the language provides';
    }
    if (owner && key) {
      const first = rival?.local.word ?? context.self.variables.get(key);
      context.error('duplicate-name', word, `${text} is already ${owner}`, first && firstDeclaredAt(first));
    }
    return !owner;
  }

  private checkLocalName(word: Word): void {
    const { context } = this;
    if (context.self.guards.has(word.name.key)) {
      context.error('duplicate-name', word, `${word.name.text} is already a guard of this script`);
    } else {
      checkVariableName(context, word, true);
    }
  }
}

/** Keeps a variable's name clear of scripts, and of properties as far as the game's compiler does. */
export function checkVariableName(context: Context, word: Word, isLocal: boolean): void {
  const { key, text } = word.name;
  if (!checkNotScriptName(context, word)) return;
  const property = context.lineage.findProperty(key);
  if (property && (context.game.rules.strictDeclarations || (isLocal && property.owner === context.self))) {
    context.error('duplicate-name', word, `${text} is already a property of ${property.owner.name}`);
  }
}

/** Returns whether the name is free. */
export function checkNotScriptName(context: Context, word: Word): boolean {
  const isTaken = context.isReserved(word.name.key);
  if (isTaken) context.error('name-of-script', word, `${word.name.text} is the name of a script; choose another`);
  return !isTaken;
}
