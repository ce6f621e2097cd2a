import type { GameProfile } from '../games/profile';
import { inputError } from '../text/diagnostic';
import type { Callable, Run } from './callable';
import { nativeRun } from './native-calls';
import type { Native } from './natives';
import type { Observer } from './observer';
import { type ClassFile, ScriptClass } from './script-class';
import { translate, verify } from './translate/translate';
import { Types, type ValueType } from './types';
import type { StructLayout } from './values';

const LONGEST_LINEAGE = 200;

export interface ProgramSetup {
  readonly game: GameProfile;
  /** `key` is in lower case. May throw an InputError. */
  findScript(key: string): ClassFile | undefined;
  /** By lower-case `script.function`. One that is here runs in place of the script's own body. */
  readonly natives: ReadonlyMap<string, Native>;
  readonly measuresCoverage?: boolean;
}

/** The code of a mod, loaded and translated as it is reached. It holds no state of a run, so many machines share it. */
export class Program {
  readonly game: GameProfile;
  readonly types: Types = new Types();
  readonly measuresCoverage: boolean;
  /** To be set before any code runs, since it changes how code is translated. */
  observer: Observer | undefined = undefined;
  translatedCount = 0;
  private readonly setup: ProgramSetup;
  /** By any spelling that has been asked for. */
  private readonly classes = new Map<string, ScriptClass | undefined>();
  private readonly loading: string[] = [];

  constructor(setup: ProgramSetup) {
    this.setup = setup;
    this.game = setup.game;
    this.measuresCoverage = setup.measuresCoverage ?? false;
  }

  /** Undefined if the script or an ancestor is missing. Throws an InputError if one is faulty. */
  findClass(name: string): ScriptClass | undefined {
    let script = this.classes.get(name);
    if (!script && !this.classes.has(name)) {
      const key = name.toLowerCase();
      script = key === name ? this.load(key) : this.findClass(key);
      this.classes.set(name, script);
    }
    return script;
  }

  findNative(fullName: string): Native | undefined {
    return this.setup.natives.get(fullName.toLowerCase());
  }

  findLayout({ key }: ValueType): StructLayout | undefined {
    const mark = key.indexOf('#');
    return this.findClass(key.slice(0, mark))?.findLayout(key.slice(mark + 1));
  }

  runOf(callable: Callable): Run {
    if (callable.isEngine) return nativeRun(callable);
    this.translatedCount++;
    return translate(callable);
  }

  private load(key: string): ScriptClass | undefined {
    const file = this.setup.findScript(key);
    if (!file) return undefined;
    const { loading, game } = this;
    if (file.pex.gameNumber !== game.pex.gameNumber) {
      throw inputError('bad-pex', `this script was compiled for another game than ${game.title}`, file.path);
    }
    if (loading.includes(key) || loading.length > LONGEST_LINEAGE) {
      throw inputError(
        'bad-pex',
        `its ancestors never end: ${[...loading.slice(0, 8), key].join(' extends ')}`,
        file.path,
      );
    }
    const root = game.rules.rootScript;
    const parentName = file.object.parent || (root?.toLowerCase() === key ? undefined : root);
    loading.push(key);
    try {
      const parent = parentName ? this.findClass(parentName) : undefined;
      if (parentName && !parent) return undefined;
      const script = new ScriptClass(this, file, parent);
      if (file.origin === 'pex') verify(script);
      return script;
    } finally {
      loading.pop();
    }
  }
}
