/** A stretch of text in one style. Nothing else of a mod's markup survives, so nothing of it can act in a page. */
export interface Run extends Style {
  readonly text: string;
}

export interface Style {
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isUnderlined?: boolean;
  /** `#rrggbb`. */
  readonly color?: string;
  /** In the game's pixels. */
  readonly size?: number;
  readonly align?: 'left' | 'center' | 'right' | 'justify';
}

export interface Line {
  readonly align: Style['align'];
  readonly runs: readonly Run[];
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: '\u00a0' };
const BLOCKS = ['p', 'li'];
const DEEPEST_NESTING = 32;
const LARGEST_SIZE = 96;

/** Reads the part of HTML that Flash's text fields know. Like them, it drops any other tag and keeps its content. */
export function parseMarkup(markup: string): Line[] {
  const lines: Line[] = [];
  const open: { tag: string; style: Style }[] = [];
  let runs: Run[] = [];
  const endLine = (): void => {
    lines.push({ align: runs[0]?.align, runs });
    runs = [];
  };
  for (const [whole, slash, name, attributes = ''] of markup.matchAll(
    /<(\/?)([a-z]+)([^a-z<>][^<>]*)?>|\r?\n|[^<\r\n]+|</gi,
  )) {
    const style = open.at(-1)?.style ?? {};
    const tag = name?.toLowerCase();
    if (tag === 'br' || (!tag && whole.endsWith('\n'))) endLine();
    else if (!tag) runs.push({ ...style, text: decodeEntities(whole) });
    else {
      if (BLOCKS.includes(tag) && (slash || runs.length > 0)) endLine();
      const opened = open.findLastIndex((other) => other.tag === tag);
      if (slash && opened >= 0) open.length = opened;
      if (!slash && open.length < DEEPEST_NESTING)
        open.push({ tag, style: { ...style, ...styleOf(tag, attributes, style) } });
    }
  }
  if (runs.length > 0) endLine();
  return lines;
}

export function withoutMarkup(markup: string): string {
  return parseMarkup(markup)
    .map(({ runs }) => runs.map(({ text }) => text).join(''))
    .join('\n');
}

function styleOf(tag: string, attributes: string, outer: Style): Style {
  if (tag === 'b') return { isBold: true };
  if (tag === 'i') return { isItalic: true };
  if (tag === 'u' || tag === 'a') return { isUnderlined: true };
  const align = /\balign\s*=\s*["']?(left|center|right|justify)/i.exec(attributes)?.[1]?.toLowerCase();
  if (tag === 'p') return { align: (align as Style['align']) ?? outer.align };
  if (tag !== 'font') return {};
  const color = /\bcolor\s*=\s*["']?(#[\da-f]{6})/i.exec(attributes)?.[1];
  const size = /\bsize\s*=\s*["']?(\d+)/i.exec(attributes)?.[1];
  return { color: color ?? outer.color, size: size ? Math.min(Number(size), LARGEST_SIZE) : outer.size };
}

function decodeEntities(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos|nbsp)|#(\d{1,5}));/g, (_, name?: string, code?: string) =>
    name ? (ENTITIES[name] as string) : String.fromCharCode(Number(code)),
  );
}
