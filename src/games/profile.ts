// A profile holds all that the compiler and the VM need to know about one game. They read its fields and never ask
// which game it is, so a newly found difference between the games is a new field here.

import type { FlagTable } from './flags';

export type GameId = 'skyrim' | 'fallout4' | 'starfield';

/** What the language has in one game. */
export interface Syntax {
  /** Namespaces, structs, `Var`, `is`, `Const`, groups, custom and remote events, `DebugOnly`, `BetaOnly`. */
  readonly extended: boolean;
  /** Guards and access modifiers. */
  readonly guards: boolean;
  /** A minus directly before a digit is part of the number, so `a-1` is two values and no subtraction. */
  readonly signedLiterals: boolean;
  /** `Auto`, `Global` and `Native` come before the flags of the flags file, which may repeat. */
  readonly orderedFlags: boolean;
  /** `new T[n]` takes any expression, arrays grow and convert, and `a[i] += 1` is allowed. */
  readonly dynamicArrays: boolean;
}

/** Where the games' compilers accept different programs. */
export interface Rules {
  /** The script that every other extends. Without one, the compiler writes the state functions into each script. */
  readonly rootScript: string | undefined;
  /** A call that returns nothing has the value None. */
  readonly voidIsNone: boolean;
  /** Such a call can at least be assigned or passed as an object, an array or a struct. Known for Fallout 4 only from Kiyozz/papyrus-tools. */
  readonly voidFitsReferences: boolean;
  /** A local can be used before the line that declares it. */
  readonly hoistsLocals: boolean;
  /** A decimal literal beyond 32 bits is accepted. */
  readonly oversizedIntegers: boolean;
  /**
   * Declarations are checked closely: events and natives belong to native scripts, variables keep clear
   * of properties, defaults come last and have their type, and a script is imported once.
   */
  readonly strictDeclarations: boolean;
  /** A script that is not native cannot override the functions of one that is. */
  readonly sealedNativeScripts: boolean;
  /** `Const` covers the elements of an array and the members of a struct. */
  readonly deepConst: boolean;
  /** Arrays of structs have GetAllMatchingStructs. */
  readonly matchingStructs: boolean;
}

/** Where the games' compilers emit different instructions for the same program. */
export interface Emission {
  /** All operands are evaluated before any is converted. */
  readonly convertsOperandsLast: boolean;
  /** `None == x` converts x to None, instead of None to the type of x. */
  readonly convertsToNone: boolean;
  /** A local with no initial value is reset each time that its declaration runs. */
  readonly resetsLocals: boolean;
  /** A temporary is reused as soon as it has been read, instead of in the next statement. */
  readonly reusesTemporariesEagerly: boolean;
  /** `-optimize` also drops needless casts and writes results straight into their variables. */
  readonly optimizesCopies: boolean;
}

/** Where the games run the same instructions differently. */
export interface Runtime {
  /** A call deeper than this is logged and abandoned. Undefined if the game has no limit. */
  readonly deepestStack: number | undefined;
  /** A registration for an event belongs to the script that made it, not to every script on its form. */
  readonly registersScripts: boolean;
  /** `==` on two arrays compares their elements, and not whether they are the same array. */
  readonly comparesElements: boolean;
  /** A native with no elements to return gives None. */
  readonly returnsNoneForEmpty: boolean;
}

export interface PexFormat {
  readonly gameNumber: number;
  readonly majorVersion: number;
  readonly minorVersion: number;
}

export interface GameProfile {
  readonly id: GameId;
  readonly title: string;
  /** As the Game attribute of a project file has it. */
  readonly projectName: string;
  readonly syntax: Syntax;
  readonly rules: Rules;
  readonly emission: Emission;
  readonly runtime: Runtime;
  readonly pex: PexFormat;
  /** The largest array that `new` can make. */
  readonly largestArray: number;
  readonly flagsFileName: string;
  /** What the standard flags file defines. */
  readonly flags: FlagTable;
  /** The signatures of the engine's classes, in the form that declarations.ts reads. */
  readonly engineApi: () => string;
  /** The script extender, whose functions are among those of the built-in API. */
  readonly extender: string | undefined;
  /** Its compiler names the game before all else that it prints. */
  readonly compilerNamesGame: boolean;
  readonly install: InstallLayout;
}

/** How to recognise the game on disk. */
export interface InstallLayout {
  /** Its folders under `steamapps/common`, newest edition first. */
  readonly steamFolders: readonly string[];
  /** Where its script sources are under the game's folder, in import order. */
  readonly sourceFolders: readonly string[];
  /** The zips in which the Creation Kit installs those sources, for whoever has not unpacked them. */
  readonly sourceArchives: readonly string[];
  /** The master file that its plugins name. */
  readonly master: string;
  /** Engine scripts that no other game has. */
  readonly telltaleScripts: readonly string[];
  /** Where a mod keeps its own sources. */
  readonly modSourceFolder: string;
}
