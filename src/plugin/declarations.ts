import { sameName } from '../text/caseless';
import type { ElementType } from './model';

/** As in the compiler, which refuses a longer chain. */
const MOST_ANCESTORS = 200;

/** The type of a property or of a struct's member. */
export interface DeclaredType {
  /** `unknown` is a script or a struct that cannot be found. */
  readonly kind: ElementType | 'unknown';
  /** Of the elements, for an array. A struct's is `script#struct`. */
  readonly name: string;
  readonly isArray: boolean;
}

export interface DeclaredProperty {
  readonly name: string;
  readonly type: DeclaredType;
  readonly isSettable: boolean;
  /** It stores its value itself, with no accessors. */
  readonly isAuto: boolean;
}

/** By lower-case name. */
export type DeclaredProperties = ReadonlyMap<string, DeclaredProperty>;

/** What a plugin can see of one script, less what the script inherits. */
export interface DeclaredScript {
  readonly name: string;
  readonly parent: string | undefined;
  readonly properties: DeclaredProperties;
  /** In lower case, like the keys of `structs`. */
  readonly functions: ReadonlySet<string>;
  readonly structs: ReadonlyMap<string, DeclaredProperties>;
  readonly isConditional: boolean;
  /** Whether each is flagged `Conditional`, by its name in lower case. That of a property's is `::name_var`. Undefined if only its signatures are known. */
  readonly variables: ReadonlyMap<string, boolean> | undefined;
  /** False if a fault in its file may be hiding some of these. */
  readonly isWhole: boolean;
}

/** The scripts that a plugin can attach. */
export interface ScriptCatalog {
  /** Whether the game's own scripts are among them, beyond the engine's classes. */
  readonly hasGameScripts: boolean;
  find(name: string): DeclaredScript | undefined;
  /** The script that a name may be a misspelling of. */
  closest(name: string): string | undefined;
}

export const NO_SCRIPTS: ScriptCatalog = { hasGameScripts: false, find: () => undefined, closest: () => undefined };

/** A script and its ancestors, nearest first. */
export class Ancestry {
  readonly scripts: DeclaredScript[] = [];
  /** Only then can anything be concluded from what it lacks. */
  readonly isWhole: boolean;
  private inherited: DeclaredProperties | undefined = undefined;

  constructor(name: string, catalog: ScriptCatalog) {
    let next: string | undefined = name;
    while (next) {
      const script = catalog.find(next);
      if (!script || this.scripts.includes(script) || this.scripts.length > MOST_ANCESTORS) break;
      this.scripts.push(script);
      next = script.parent;
    }
    this.isWhole = !next && this.scripts.every((script) => script.isWhole);
  }

  includes(name: string): boolean {
    return this.scripts.some((script) => sameName(script.name, name));
  }

  /** Those of every script in it. */
  get properties(): DeclaredProperties {
    this.inherited ??= new Map(this.scripts.toReversed().flatMap((script) => [...script.properties]));
    return this.inherited;
  }

  hasFunction(name: string): boolean {
    return this.scripts.some((script) => script.functions.has(name.toLowerCase()));
  }
}

export function membersOf({ name }: DeclaredType, catalog: ScriptCatalog): DeclaredProperties | undefined {
  const [script = '', struct = ''] = name.toLowerCase().split('#');
  return catalog.find(script)?.structs.get(struct);
}

export function typeText({ name, isArray }: DeclaredType): string {
  return name.replace('#', ':') + (isArray ? '[]' : '');
}
