// The declarations of the engine and of the simulated libraries as TypeScript types, for world/core/natives.ts.
import { entryOf } from '../src/text/maps';
import type { Callable } from '../src/vm/callable';
import type { Program } from '../src/vm/program';
import type { ScriptClass } from '../src/vm/script-class';
import type { ValueType } from '../src/vm/types';
import { bareGame, DOCUMENTED_APART } from './natives-list';

const HEAD = `// Written by: npm run signatures
// biome-ignore-all format: generated
// biome-ignore-all lint: generated
`;
const PRIMITIVES: Readonly<Record<string, string>> = {
  int: 'number',
  float: 'number',
  bool: 'boolean',
  string: 'string',
};
const RESERVED = /^(?:default|function|class|in|new|this|var|delete|package|enum|case|switch|with|void)$/;

function objectType(script: ScriptClass | undefined): string {
  if (script?.is('form')) return 'Form';
  if (script?.is('alias')) return 'AliasObject';
  return script?.is('activemagiceffect') || script?.is('inputenablelayer') ? 'Transient' : 'GameObject';
}

/** As `toHost` gives a value of the type. */
function hostType(program: Program, type: ValueType): string {
  if (type.kind === 'object') return `${objectType(program.findClass(type.name))} | null`;
  if (type.kind === 'array') return `Array<${hostType(program, type.element as ValueType)}>`;
  if (type.kind !== 'struct') return PRIMITIVES[type.kind] ?? 'HostValue';
  const members = program.findLayout(type)?.members ?? [];
  return `{ ${members.map(({ name, type }) => `${name}: ${hostType(program, type)}`).join('; ')} } | null`;
}

/** One type for a function's declarations in several games, which a native for all of them must satisfy. */
function functionType(declarations: readonly Callable[]): string {
  const union = (typeIn: (code: Callable) => ValueType | undefined): string => {
    const types = declarations.flatMap((code) => {
      const type = typeIn(code);
      return type && type.kind !== 'none' ? hostType(code.owner.program, type) : [];
    });
    return [...new Set(types)].join(' | ');
  };
  const longest = declarations.reduce((a, b) => (b.parameterCount > a.parameterCount ? b : a));
  const parameters = longest.parameters.map(({ name }, at) => {
    const isOptional = declarations.some(({ parameterCount }) => parameterCount <= at);
    return `${name.replace(RESERVED, '_$&')}${isOptional ? '?' : ''}: ${union((code) => code.parameters[at]?.type)}`;
  });
  return `(${parameters.join(', ')}) => ${union((code) => code.returnType) || 'unknown'}`;
}

/** A script as each game has it, the earliest first. */
function scriptType(versions: readonly ScriptClass[]): string {
  const functions = new Map<string, Callable[]>();
  for (const script of versions) {
    for (const code of script.ownFunctions()) {
      const key = code.name.toLowerCase();
      // Starfield shares a native only where it declares the same, so it must not widen the type.
      const isInherited = script.program.game.id === 'starfield' && functions.has(key);
      if (!isInherited && !/^(?:On[A-Z]|GotoState$|GetState$)/i.test(code.name))
        entryOf(functions, key, () => []).push(code);
    }
  }
  const [first] = versions as [ScriptClass];
  const lines = [...functions.values()].map((codes) => `    ${codes[0]?.name}: ${functionType(codes)};\n`);
  return lines.length > 0
    ? `  '${first.name}': Declaration<${objectType(first)}, {\n${lines.sort().join('')}  }>;\n`
    : '';
}

/** The text of each file, by its path in the repository. */
export async function signatureFiles(): Promise<Map<string, string>> {
  const engine = new Map<string, ScriptClass[]>();
  const libraries = new Map<string, ScriptClass[]>();
  for (const game of ['skyrim', 'fallout4', 'starfield']) {
    const installed = await bareGame(game);
    const simulated = [...installed.natives.values()].map(({ name }) => name.slice(0, name.indexOf('.')));
    const names = [...installed.engine.names(), ...simulated.filter((name) => !DOCUMENTED_APART.test(name))];
    for (const key of new Set(names.map((name) => name.toLowerCase()))) {
      const script = installed.program.findClass(key);
      const isEngine = installed.engine.has(key);
      if (script?.variables.length === 0) entryOf(isEngine ? engine : libraries, key, () => []).push(script);
    }
  }
  const body = (scripts: typeof engine): string =>
    [...scripts]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, versions]) => scriptType(versions))
      .join('');
  const imports = (src: string, core: string): string => `${HEAD}
import type { HostValue } from '${src}/vm/natives';
import type { Declaration } from '${core}/natives';
import type { AliasObject, Form, GameObject, Transient } from '${core}/objects';
`;
  return new Map([
    ['src/world/core/signatures.ts', `${imports('../..', '.')}\nexport interface Signatures {\n${body(engine)}}\n`],
    [
      'src/packages/signatures.d.ts',
      `${imports('..', '../world/core')}\ndeclare module '../world/core/signatures' { interface Signatures {\n${body(libraries)}} }\n`,
    ],
  ]);
}
