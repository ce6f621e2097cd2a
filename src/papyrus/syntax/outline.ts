import type { FunctionNode, PropertyNode } from './tree';

/**
 * Finds an imported script's declarations without parsing it. A compilation uses a handful of the hundreds
 * that an import may have, and the engine's own pattern matching finds them sooner than a parser that is
 * still warming up. Whatever is used is then given to the real parser.
 */

/** Comments, line continuations and form feeds, or a string, which is kept. What is never closed runs to the end, once. */
const NOISE = /;\/[\s\S]*?(?:\/;|$)|;[^\n]*|\{[^}]*\}?|\\[ \t\r]*\n|\f|("[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"?)/g;

// With the noise gone every declaration is one line, and these words are keywords in every game.
const DECLARATION =
  /\n[ \t]*(?:(?:auto[ \t]+)?(state)\b|(endstate)\b|(?:[\w:][\w: \t[\]]*?\b)?(?:(?:function|event)[ \t]+(\w+)[ \t]*\(|property[ \t]+(\w+)))/gi;
const VISIBLE_LINES =
  /\n[ \t]*(?:struct[ \t][\s\S]*?(?:\n[ \t]*endstruct\b|$)|(?:[\w:][\w: \t[\]]*?\b)?(?:scriptname|import|customevent|(?:end)?(?:function|event|property|state))\b[^\n]*)/gi;

export interface OutlineEntry<Node> {
  readonly lineStart: number;
  /** For the caller to fill in, once it has parsed the declaration. */
  node: Node | undefined;
}

export class Outline {
  /** Those of the empty state, by lower-case name. Get and Set may be a property's. */
  readonly functions: Map<string, OutlineEntry<FunctionNode>> = new Map();
  readonly properties: Map<string, OutlineEntry<PropertyNode>> = new Map();
  private readonly text: string;

  constructor(source: string) {
    const text = `\n${source}\n`.replace(NOISE, '$1 ');
    this.text = text;
    const pattern = new RegExp(DECLARATION);
    let isInState = false;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const name = match[3] ?? match[4];
      if (name === undefined) isInState = match[1] !== undefined;
      if (name === undefined || isInState) continue;
      const entries = match[3] ? this.functions : this.properties;
      const key = name.toLowerCase();
      // As in the script itself, the first of a name counts.
      if (!entries.has(key)) entries.set(key, { lineStart: match.index + 1, node: undefined });
    }
  }

  lineOf({ lineStart }: OutlineEntry<unknown>): string {
    const end = this.text.indexOf('\n', lineStart);
    return this.text.slice(lineStart, end < 0 ? undefined : end);
  }

  /** A property's line, and its accessors if it has them. */
  propertyText(entry: OutlineEntry<PropertyNode>): string {
    const line = this.lineOf(entry);
    if (/\bauto(?:readonly)?\b/i.test(line.slice(line.lastIndexOf('"') + 1))) return line;
    const closer = /\n[ \t]*endproperty\b|$/gi;
    closer.lastIndex = entry.lineStart;
    closer.test(this.text);
    return this.text.slice(entry.lineStart, closer.lastIndex);
  }

  /** Every line that another script can depend on, and nothing of bodies, comments or spacing. */
  visibleText(): string {
    return (this.text.match(VISIBLE_LINES) ?? [])
      .join('')
      .replace(/("[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"?)|[ \t\r]*(\n)\s*|[ \t\r]+/g, '$1$2 ')
      .trimEnd();
  }
}
