import type { AssemblyMode } from '../project/settings';
import { inputError } from '../text/diagnostic';
import { closestName } from '../text/suggest';

export interface CompileArguments {
  target?: string;
  imports?: string[];
  output?: string;
  flags?: string;
  game?: string;
  encoding?: string;
  threadLimit?: number;
  assembly?: AssemblyMode;
  optimize?: boolean;
  release?: boolean;
  final?: boolean;
  all?: boolean;
  noRecurse?: boolean;
  ignoreCurrentFolder?: boolean;
  runEvents?: boolean;
  quiet?: boolean;
  debug?: boolean;
  help?: boolean;
}

interface Flag {
  /** The first is the full name. */
  readonly names: readonly string[];
  /** What follows the equals sign, for a flag that takes a value. */
  readonly value?: string;
  readonly help: string;
  readonly read: (value: string, earlier: CompileArguments) => CompileArguments;
}

const FLAGS: readonly Flag[] = [
  {
    names: ['import', 'i'],
    value: 'A;B',
    help: 'folders or archives with the scripts that these use; the first wins',
    read: (value, { imports = [] }) => ({ imports: [...imports, ...value.split(';').map(unquoted).filter(Boolean)] }),
  },
  { names: ['output', 'o'], value: 'FOLDER', help: 'where the .pex files go', read: (output) => ({ output }) },
  {
    names: ['flags', 'f'],
    value: 'FILE',
    help: "the flags file; the games' own are built in",
    read: (flags) => ({ flags }),
  },
  {
    names: ['game'],
    value: 'GAME',
    help: 'skyrim, fallout4 or starfield, if the flags file and imports do not tell',
    read: (game) => ({ game }),
  },
  { names: ['all', 'a'], help: 'compile every script in the folder', read: () => ({ all: true }) },
  { names: ['norecurse'], help: 'with -all, leave out subfolders', read: () => ({ noRecurse: true }) },
  { names: ['optimize', 'op'], help: 'optimise the code', read: () => ({ optimize: true }) },
  { names: ['release', 'r'], help: 'leave out calls to DebugOnly functions', read: () => ({ release: true }) },
  { names: ['final'], help: 'leave out calls to BetaOnly functions', read: () => ({ final: true }) },
  { names: ['keepasm'], help: 'also write a .pas listing', read: () => ({ assembly: 'keep' }) },
  { names: ['asmonly'], help: 'write only the listing', read: () => ({ assembly: 'only' }) },
  { names: ['noasm'], help: 'write nothing', read: () => ({ assembly: 'none' }) },
  { names: ['ignorecwd'], help: 'do not import the current folder first', read: () => ({ ignoreCurrentFolder: true }) },
  {
    names: ['encoding'],
    value: 'NAME',
    help: 'the code page of files that are not Unicode',
    read: (encoding) => ({ encoding }),
  },
  {
    names: ['threadlimit'],
    value: 'N',
    help: 'use at most N threads',
    read: (value) => ({ threadLimit: wholeNumber(value) }),
  },
  {
    names: ['runevents', 'run-events'],
    help: "run the commands of a project's build events",
    read: () => ({ runEvents: true }),
  },
  { names: ['quiet', 'q'], help: 'print only failures', read: () => ({ quiet: true }) },
  { names: ['debug', 'd'], help: 'print the game, imports and flags that were chosen', read: () => ({ debug: true }) },
  { names: ['diskasm'], help: 'accepted and ignored', read: () => ({}) },
  { names: ['?', 'help', 'h'], help: 'print this', read: () => ({ help: true }) },
];

/** Windows reads `"C:\Data\"` as ending in an escaped quote, and some tools pass their quotes on. */
function unquoted(text: string): string {
  return text.trim().replace(/^"+|"+$/g, '');
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw inputError('bad-option', `-threadlimit must be a whole number, not ${text}`);
  return Number(text);
}

/** Reads Bethesda's `-flag=value` syntax, in any letter case. Two dashes, and a value after a space, work too. */
export function parseCompileArguments(words: readonly string[]): CompileArguments {
  const result: CompileArguments = {};
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    const [, name, attached] = /^(?:--?|\/(?=\?$))([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (name === undefined) {
      if (result.target !== undefined) {
        throw inputError(
          'bad-option',
          `only one script, folder or project can be named, but both ${result.target} and ${word} are; quote a path that has spaces`,
        );
      }
      result.target = unquoted(word);
      continue;
    }
    const flag = FLAGS.find(({ names }) => names.includes(name.toLowerCase()));
    if (!flag) {
      const closest = closestName(
        name,
        FLAGS.flatMap(({ names }) => names),
      );
      throw inputError('bad-option', `unknown flag -${name}${closest ? `; did you mean -${closest}?` : ''}`);
    }
    if (!flag.value && attached !== undefined) throw inputError('bad-option', `-${name} takes no value`);
    const isValueNext = flag.value && attached === undefined && words[index + 1]?.startsWith('-') === false;
    const value = unquoted((isValueNext ? words[++index] : attached) ?? '');
    if (flag.value && !value) throw inputError('bad-option', `-${name} needs a value, as in -${name}=${flag.value}`);
    Object.assign(result, flag.read(value, result));
  }
  return result;
}

export function compileUsage(): string[] {
  const rows = FLAGS.map(({ names: [name, short], value, help }) => {
    const alias = short && short.length <= 2 ? `, -${short}` : '';
    return `  ${`-${name}${value ? `=${value}` : ''}${alias}`.padEnd(22)}${help}`;
  });
  return [
    'Usage: sedge compile <script, folder or .ppj> [flags]',
    '       PapyrusCompiler <script, folder or .ppj> [flags]',
    '',
    ...rows,
    '',
    'Example: sedge compile Source/Scripts -all -game=skyrim -o=Scripts',
  ];
}
