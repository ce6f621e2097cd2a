/**
 * The signatures of many scripts as one text, with a line for each declaration. The engine's API is kept in this
 * form, and so are the libraries that are only declared. The first character of a line gives its kind:
 *
 *     @actor Actor extends ObjectReference Native     a script, by lower-case key ('+' if an extender adds it)
 *     fBool IsDead()|Native                           a function, then its flags
 *     eOnDeath(Actor akKiller)|                       an event
 *     pInt Limit=3|AutoReadOnly                       a property ('get' and 'set' for accessors)
 *     sPoint{Float x=1.0,Float y}                     a struct
 *     cPing                                           a custom event
 *     iOther                                          an import
 *
 * The letter is a capital for what an extender adds to one of the game's classes. An empty line ends a script. A
 * script is found by searching for its key, so nothing is spent on those that go unused.
 */
export class Declarations {
  private readonly text: string;
  private starts: Map<string, number> | undefined = undefined;

  constructor(text: string) {
    this.text = text;
  }

  has(key: string): boolean {
    return this.index().has(key);
  }

  /** Whether the class comes only with the script extender, so that a player may not have it. */
  isExtension(key: string): boolean {
    return this.text.charAt(this.index().get(key) ?? -1) === '+';
  }

  names(): string[] {
    return [...this.index().keys()].map((key) => this.lines(key, 1)[0]?.split(' ')[1] ?? '');
  }

  /** The script as Papyrus with empty bodies, for the ordinary parser. */
  papyrusOf(key: string): string | undefined {
    return this.has(key) ? papyrusOfLines(this.lines(key)) : undefined;
  }

  /** As `papyrusOf`, with only what the extender adds to the class. Undefined if it adds nothing. */
  additionsTo(key: string): string | undefined {
    const [header = '', ...members] = this.has(key) ? this.lines(key) : [];
    const added = members.filter((line) => /^[A-Z]/.test(line));
    return added.length > 0 ? papyrusOfLines([header, ...added]) : undefined;
  }

  private lines(key: string, limit?: number): string[] {
    const start = this.index().get(key) as number;
    return this.text.slice(start, this.text.indexOf('\n\n', start)).split('\n', limit);
  }

  private index(): Map<string, number> {
    if (this.starts) return this.starts;
    const { text } = this;
    this.starts = new Map();
    for (let at = 0, end = text.indexOf('\n\n'); end >= 0; at = end + 2, end = text.indexOf('\n\n', at)) {
      this.starts.set(text.slice(at + 1, text.indexOf(' ', at)), at);
    }
    return this.starts;
  }
}

export function papyrusOfLines(lines: readonly string[]): string {
  return `${lines.map(expand).join('\n')}\n`;
}

function expand(line: string): string {
  const bar = line.lastIndexOf('|');
  const head = line.slice(1, bar < 0 ? undefined : bar);
  const flags = line.slice(bar + 1);
  switch (line.charAt(0).toLowerCase()) {
    case 'f':
      return withEnd(insertBeforeName(head, head.indexOf('('), 'Function'), flags, 'EndFunction');
    case 'e':
      return withEnd(`Event ${head}`, flags, 'EndEvent');
    case 'p':
      return expandProperty(head, flags);
    case 's':
      return `Struct ${line.slice(1, -1).replace(/("(?:[^"\\]|\\.)*")|[{,]/g, (_, text) => text ?? '\n')}\nEndStruct`;
    case 'c':
      return `CustomEvent ${head}`;
    case 'i':
      return `Import ${head}`;
    default:
      return `Scriptname${head.slice(head.indexOf(' '))}`;
  }
}

function insertBeforeName(head: string, nameEnd: number, keyword: string): string {
  const nameStart = head.lastIndexOf(' ', nameEnd) + 1;
  return `${head.slice(0, nameStart)}${keyword} ${head.slice(nameStart)}`;
}

function withEnd(header: string, flags: string, end: string): string {
  return flags.includes('Native') ? `${header} ${flags}` : `${header} ${flags}\n${end}`;
}

function expandProperty(head: string, flags: string): string {
  const type = head.slice(0, head.indexOf(' '));
  const words = flags.split(' ');
  const modifiers = words.filter((word) => word !== 'get' && word !== 'set');
  const header = `${type} Property ${head.slice(type.length + 1)} ${modifiers.join(' ')}`;
  if (modifiers.length === words.length) return header;
  const getter = words.includes('get') ? `${type} Function Get()\nEndFunction\n` : '';
  const setter = words.includes('set') ? `Function Set(${type} value)\nEndFunction\n` : '';
  return `${header}\n${getter}${setter}EndProperty`;
}
