import type { ReadText } from '../data/file-tree';
import type { Neighbourhood } from '../papyrus/lint/events';
import { unlessFaulty } from '../text/diagnostic';

const MENTION = /"(\w+)"|\.[ \t]*(\w+)[ \t]*\(/g;
const HEADER = /^[ \t]*scriptname[ \t]+([\w:]+)(?:[ \t]+extends[ \t]+([\w:]+))?/m;
const NATIVE = /^[ \t\w:[\]]*\bfunction\b[^;\n]*\)[ \t\w]*\bnative\b/m;
const STATE = /^[ \t]*(?:auto[ \t]+)?state[ \t]+(\w+)/gm;

interface Index {
  readonly mentions: Set<string>;
  readonly parents: Map<string, string>;
  readonly withNatives: string[];
  /** The scripts that declare each state. */
  readonly states: Map<string, string[]>;
}

/**
 * A rough index of a project's scripts, read only if a rule is about to warn. It can only withdraw
 * a warning, so a match inside a comment does no harm.
 */
export class ScriptIndex implements Neighbourhood {
  private readonly paths: readonly string[];
  private readonly readText: ReadText;
  private known: Index | undefined = undefined;

  constructor(paths: readonly string[], readText: ReadText) {
    this.paths = paths;
    this.readText = readText;
  }

  mentions(key: string): boolean {
    return this.index().mentions.has(key);
  }

  descendantHasState(scriptKey: string, stateKey: string): boolean {
    const { parents, states } = this.index();
    return (states.get(stateKey) ?? []).some((declarer) => {
      const chain = new Set([declarer]);
      for (const key of chain) chain.add(parents.get(key) ?? key);
      return chain.has(scriptKey);
    });
  }

  scriptsWithNatives(): readonly string[] {
    return this.index().withNatives;
  }

  private index(): Index {
    if (this.known) return this.known;
    const index: Index = { mentions: new Set(), parents: new Map(), states: new Map(), withNatives: [] };
    for (const path of this.paths) {
      const text = this.read(path).toLowerCase();
      for (const [, quoted, called] of text.matchAll(MENTION)) index.mentions.add(quoted ?? (called as string));
      const [, script, parent] = HEADER.exec(text) ?? [];
      if (script && text.includes('native') && NATIVE.test(text)) index.withNatives.push(script);
      if (!script || !parent) continue;
      index.parents.set(script, parent);
      for (const [, state = ''] of text.matchAll(STATE)) {
        if (!index.states.get(state)?.push(script)) index.states.set(state, [script]);
      }
    }
    this.known = index;
    return index;
  }

  private read(path: string): string {
    // A fault is reported when the file's own turn comes.
    return unlessFaulty(() => this.readText(path))?.source.text ?? '';
  }
}
