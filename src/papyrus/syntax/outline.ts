/**
 * Finds an imported script's declarations without parsing it. A compilation uses a handful of the hundreds
 * that an import may have, and the engine's own pattern matching finds them sooner than a parser that is
 * still warming up. Whatever is used is then given to the real parser.
 */

/** Comments and line continuations, or a string, which is kept. What is never closed runs to the end, once. */
const NOISE = /;\/[\s\S]*?(?:\/;|$)|;[^\n]*|\{[^}]*\}?|\\[ \t\r]*\n|("[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"?)/g;

// With the noise gone every declaration is one line, and these words are keywords in every game.
const DECLARATION =
  /\n[ \t]*(?:(?:auto[ \t]+)?(state)\b|(endstate)\b|(?:[\w:][\w: \t[\]]*?\b)?(?:(?:function|event)[ \t]+(\w+)[ \t]*\(|property[ \t]+(\w+)))/gi;
const VISIBLE_LINES =
  /\n[ \t]*(?:struct[ \t][\s\S]*?(?:\n[ \t]*endstruct\b|$)|(?:[\w:][\w: \t[\]]*?\b)?(?:scriptname|import|customevent|(?:end)?(?:function|event|property|state))\b[^\n]*)/gi;

export class Outline {
  /** Where the line of each function of the empty state starts, by lower-case name. */
  private readonly functions = new Map<string, number>();
  private readonly properties = new Map<string, number>();
  private readonly text: string;

  constructor(source: string) {
    const text = `\n${source}\n`.replace(NOISE, '$1 ');
    this.text = text;
    const pattern = new RegExp(DECLARATION);
    let isInState = false;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const name = match[3] ?? match[4];
      if (name === undefined) isInState = match[1] !== undefined;
      else if (!isInState) (match[3] ? this.functions : this.properties).set(name.toLowerCase(), match.index);
    }
  }

  /** The line that declares a function or an event. Get and Set may be a property's. */
  functionLine(key: string): string | undefined {
    const start = this.functions.get(key);
    return start === undefined ? undefined : this.lineAt(start);
  }

  propertyLine(key: string): string | undefined {
    const start = this.properties.get(key);
    return start === undefined ? undefined : this.lineAt(start);
  }

  /** The whole of a property that has accessors. */
  propertyBlock(key: string): string {
    const start = this.properties.get(key) ?? 0;
    const closer = /\n[ \t]*endproperty\b|$/gi;
    closer.lastIndex = start;
    closer.test(this.text);
    return this.text.slice(start + 1, closer.lastIndex);
  }

  /** Every line that another script can depend on, and nothing of bodies, comments or spacing. */
  visibleText(): string {
    return (this.text.match(VISIBLE_LINES) ?? [])
      .join('')
      .replace(/("[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"?)|[ \t\r]*(\n)\s*|[ \t\r]+/g, '$1$2 ')
      .trimEnd();
  }

  private lineAt(start: number): string {
    const end = this.text.indexOf('\n', start + 1);
    return this.text.slice(start + 1, end < 0 ? undefined : end);
  }
}
