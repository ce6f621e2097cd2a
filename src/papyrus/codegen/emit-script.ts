import type { FlagTable } from '../../games/flags';
import type { GameProfile } from '../../games/profile';
import type { CodeWriter } from '../../pex/code-writer';
import type { Layout } from '../../pex/layout';
import { layoutOf } from '../../pex/layout';
import {
  NONE_VALUE,
  type PexFile,
  type PexFunction,
  type PexLineTable,
  type PexObject,
  type PexProperty,
  type PexPropertyGroup,
  type PexState,
  type PexUserFlag,
  type PexVariable,
} from '../../pex/model';
import type { Code } from '../../pex/writer';
import type { Reporter } from '../../text/reporter';
import type {
  CheckedFunction,
  CheckedProperty,
  CheckedScript,
  CheckedState,
  CheckedVariable,
} from '../semantics/checked';
import { type Declaration, hasModifier, Modifier } from '../syntax/tree';
import { Folder } from './fold';
import type { EmitSettings } from './functions';
import { FunctionEmitter } from './functions';
import { stateFunctions } from './state-functions';
import { constantOperand } from './values';

export interface CodeOptions {
  /** Work out constant expressions, and in the later games skip needless copies. */
  readonly optimize: boolean;
  /** Leave out calls to DebugOnly functions. */
  readonly release: boolean;
  /** Leave out calls to BetaOnly functions. */
  readonly final: boolean;
  /** Seconds since 1970, for the header. */
  readonly timestamp: number;
}

/** The `.pex` of a script that checked without errors. Limits of the format can still add some. Its instructions go into `code`. */
export function emitScript(
  script: CheckedScript,
  game: GameProfile,
  userFlags: PexUserFlag[],
  options: CodeOptions,
  reporter: Reporter,
  code: CodeWriter,
): PexFile<Code> {
  code.reset((layoutOf(game.pex.gameNumber) as Layout).littleEndian);
  const emitter = new ScriptEmitter(script, game, code, {
    emission: game.emission,
    reporter,
    folder: options.optimize ? new Folder(reporter, game.emission.optimizesCopies) : undefined,
    stripped: (options.release ? Modifier.DebugOnly : 0) | (options.final ? Modifier.BetaOnly : 0),
  });
  const object = emitter.object();
  const time = BigInt(options.timestamp);
  const structOrders = object.structs.map(({ name, members }) => ({
    object: object.name,
    name,
    members: members.map((member) => member.name),
  }));
  return {
    gameNumber: game.pex.gameNumber,
    majorVersion: game.pex.majorVersion,
    minorVersion: game.pex.minorVersion,
    compileTime: time,
    // The header says nothing of who compiled the script, or where.
    sourceName: `${object.name.slice(object.name.lastIndexOf(':') + 1)}.psc`,
    userName: '',
    computerName: '',
    encoding: 'utf-8',
    strings: [],
    debug: {
      modifyTime: time,
      functions: emitter.lineTables,
      propertyGroups: game.syntax.extended ? propertyGroups(script) : [],
      structOrders,
    },
    userFlags,
    objects: [object],
  };
}

/** The flags as every `.pex` lists them. */
export function listUserFlags(flags: FlagTable): PexUserFlag[] {
  return [...flags].flatMap(([name, { bit }]) => (bit === undefined ? [] : [{ name, bit }]));
}

/** The order in which the editor shows properties. Those in no group form a nameless one. */
function propertyGroups({ node, groups }: CheckedScript): PexPropertyGroup[] {
  const object = node.header.name.text;
  const byGroup = new Map<Declaration | undefined, PexPropertyGroup>();
  for (const { node: group, userFlags } of groups) {
    byGroup.set(group, { object, name: group.name.text, doc: group.doc, userFlags, properties: [] });
  }
  byGroup.set(undefined, { object, name: '', doc: '', userFlags: 0, properties: [] });
  const used = new Set<PexPropertyGroup>();
  for (const property of node.properties) {
    const group = byGroup.get(property.group) as PexPropertyGroup;
    group.properties.push(property.name.text);
    used.add(group);
  }
  return [...used];
}

class ScriptEmitter {
  readonly lineTables: PexLineTable[] = [];
  private readonly script: CheckedScript;
  private readonly game: GameProfile;
  private readonly settings: EmitSettings;
  private readonly functions: FunctionEmitter;
  private readonly name: string;

  constructor(script: CheckedScript, game: GameProfile, code: CodeWriter, settings: EmitSettings) {
    this.functions = new FunctionEmitter(code, settings);
    this.script = script;
    this.game = game;
    this.settings = settings;
    this.name = script.node.header.name.text;
  }

  object(): PexObject<Code> {
    const { script } = this;
    const { header, guards } = script.node;
    const variables = script.variables.map((variable) => this.variable(variable));
    for (const { variable } of script.properties) if (variable) variables.push(this.variable(variable));
    return {
      name: this.name,
      parent: script.parent ?? '',
      doc: header.doc,
      isConst: hasModifier(header, Modifier.Const),
      userFlags: script.userFlags,
      autoState: script.autoState,
      structs: script.structs.map(({ node, members }) => ({
        name: node.name.text,
        members: members.map((member) => ({ ...this.variable(member), doc: member.node.doc })),
      })),
      variables,
      guards: guards.map((guard) => guard.name.text),
      properties: script.properties.map((property) => this.property(property)),
      states: script.states.map((state) => this.state(state)),
    };
  }

  private variable({ node, name, type, userFlags, initial }: CheckedVariable): PexVariable {
    const initialValue = initial ? constantOperand(initial, this.settings.reporter) : NONE_VALUE;
    return { name, type: type.name, userFlags, initialValue, isConst: hasModifier(node, Modifier.Const) };
  }

  private property({ node, type, userFlags, variable, getter, setter }: CheckedProperty): PexProperty<Code> {
    const name = node.name.text;
    return {
      name,
      type: type.name,
      doc: node.doc,
      userFlags,
      autoVariable: variable?.name,
      getter: getter && this.function(getter, '', name, 'getter'),
      setter: setter && this.function(setter, '', name, 'setter'),
    };
  }

  private state({ name, functions }: CheckedState): PexState<Code> {
    const emitted: PexFunction<Code>[] = name || this.game.rules.rootScript ? [] : stateFunctions(this.script);
    for (const fn of emitted)
      this.lineTables.push({ object: this.name, state: '', name: fn.name, kind: 'function', lines: [] });
    for (const fn of functions) emitted.push(this.function(fn, name, fn.name, 'function'));
    return { name, functions: emitted };
  }

  private function(
    checked: CheckedFunction,
    state: string,
    name: string,
    kind: PexLineTable['kind'],
  ): PexFunction<Code> {
    const fn = this.functions.function(checked);
    if (kind !== 'function') fn.name = kind === 'getter' ? 'Get' : 'Set';
    this.lineTables.push({ object: this.name, state, name, kind, lines: this.functions.lines });
    return fn;
  }
}
