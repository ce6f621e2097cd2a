import { Context } from '../../papyrus/semantics/context';
import type { ImportedScript } from '../../papyrus/semantics/imported-script';
import type { Library } from '../../papyrus/semantics/library';
import { resolveOwnType } from '../../papyrus/semantics/type-names';
import { hasModifier, Modifier, type ScriptNode, type VariableNode } from '../../papyrus/syntax/tree';
import type {
  DeclaredProperties,
  DeclaredProperty,
  DeclaredScript,
  DeclaredType,
  ScriptCatalog,
} from '../../plugin/declarations';
import { sameName } from '../../text/caseless';
import { Reporter } from '../../text/reporter';
import type { Mod } from '../mod';
import { isScriptName } from '../script-names';

const VALUE_KINDS = ['int', 'float', 'bool', 'string', 'var'] as const;

/** A mod's scripts as its plugins see them. Only declarations are read, so a script need not compile. */
export class ModScriptCatalog implements ScriptCatalog {
  private readonly mod: Mod;
  private readonly known = new Map<string, DeclaredScript | undefined>();

  constructor(mod: Mod) {
    this.mod = mod;
  }

  get hasGameScripts(): boolean {
    return this.mod.scripts.library.source.has('form');
  }

  find(name: string): DeclaredScript | undefined {
    const key = name.toLowerCase();
    if (!this.known.has(key)) this.known.set(key, this.load(key));
    return this.known.get(key);
  }

  closest(name: string): string | undefined {
    return this.mod.scripts.library.closestScript(name.toLowerCase());
  }

  private load(key: string): DeclaredScript | undefined {
    const { library } = this.mod.scripts;
    const unreadable = {
      name: key,
      parent: undefined,
      properties: new Map(),
      functions: new Set<string>(),
      structs: new Map(),
      isConditional: false,
      variables: undefined,
      isWhole: false,
    };
    if (!isScriptName(key) || !library.has(key)) return undefined;
    const script = library.script(key);
    return script ? declared(script, library) : unreadable;
  }
}

function declared(script: ImportedScript, library: Library): DeclaredScript {
  const { whole } = script;
  const isWritten = ['source', 'spare'].includes(library.originOf(script.key) ?? '');
  const context = new Context(library, whole, new Reporter(script.source), undefined);
  const declare = (node: VariableNode, isAuto: boolean, hasSetter = false): DeclaredProperty => {
    const resolved = resolveOwnType(context, node.type);
    const element = resolved.element ?? resolved;
    const written = node.type.name;
    const type = typeNamed(element.kind === 'unknown' || element.name === written.key ? written.text : element.name);
    const kind = element.kind === 'unknown' ? 'unknown' : type.kind;
    return {
      name: node.name.text,
      type: { ...type, kind, isArray: node.type.isArray },
      isAuto,
      isSettable: isAuto || hasSetter,
    };
  };
  return {
    name: script.name,
    parent: library.parentOf(script)?.text,
    properties: byName(
      whole.node.properties.map((node) => declare(node, hasModifier(node, Modifier.Auto), node.setter !== undefined)),
    ),
    functions: new Set(whole.functions.keys()),
    structs: new Map(
      Array.from(whole.structs, ([key, { members }]) => [key, byName(members.map((node) => declare(node, true)))]),
    ),
    isConditional: isConditional(whole.node.header),
    // A declaration that is built in, or made from a .pex, leaves the variables out.
    variables: isWritten ? variablesOf(whole.node) : undefined,
    isWhole: whole.fault === undefined,
  };
}

function variablesOf({ variables, properties }: ScriptNode): Map<string, boolean> {
  const stored = properties.filter((node) => hasModifier(node, Modifier.Auto));
  return new Map([
    ...variables.map((node) => [node.name.key, isConditional(node)] as const),
    ...stored.map((node) => [node.variableName.toLowerCase(), isConditional(node)] as const),
  ]);
}

function isConditional({ flags }: Pick<VariableNode, 'flags'>): boolean {
  return flags.user.some(({ name }) => sameName(name.text, 'Conditional'));
}

/** From a type as a `.pex` spells it. */
function typeNamed(text: string): DeclaredType {
  const name = text.replace(/\[\]$/, '');
  const kind = VALUE_KINDS.find((value) => value === name.toLowerCase()) ?? (name.includes('#') ? 'struct' : 'object');
  return { kind, name, isArray: name !== text };
}

function byName(properties: readonly DeclaredProperty[]): DeclaredProperties {
  return new Map(properties.map((property) => [property.name.toLowerCase(), property]));
}
