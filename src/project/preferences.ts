import type { Node } from 'jsonc-parser';
import type { FileTree } from '../data/file-tree';
import { DEFAULT_STYLE, KEYWORD_CASES, type Style } from '../papyrus/format/style';
import { type Advice, respelling } from '../text/advice';
import { type Diagnostic, InputError, isError } from '../text/diagnostic';
import type { SourceFile } from '../text/source-file';
import { closestName } from '../text/suggest';
import type { Plan } from './plan';

/** What a mod's `sedge.json` says. */
export interface Preferences {
  /** The codes of the warnings that are not shown. */
  readonly ignored: ReadonlySet<string>;
  readonly style: Style;
}

export const NO_PREFERENCES: Preferences = { ignored: new Set(), style: DEFAULT_STYLE };
export const PREFERENCES_FILE = 'sedge.json';
const WIDEST_INDENT = 8;

/** Throws an InputError if the file is faulty. */
export async function readPreferences(
  { folder, data }: Pick<Plan, 'folder' | 'data'>,
  files: FileTree,
): Promise<Preferences> {
  const homes = new Set([folder, data.places?.folder ?? folder, data.places?.repository ?? folder]);
  const [path] = [...homes].flatMap((home) => files.findFile(home, PREFERENCES_FILE) ?? []);
  if (!path) return NO_PREFERENCES;
  // Most mods have none, and need not wait for a JSON parser.
  const { parseJsonTree } = await import('../text/json-tree');
  const { source } = files.text(path);
  const root = parseJsonTree(source.text, { comments: true, trailingCommas: true, looseEscapes: false });
  if ('cause' in root)
    throw new InputError(source.diagnostic('error', 'bad-preferences', root.cause, root.start, root.end));
  return new PreferenceReader(source).read(root);
}

/** Errors cannot be silenced. */
export function isSilenced(finding: Diagnostic, ignored: ReadonlySet<string>): boolean {
  return ignored.has(finding.code) && !isError(finding);
}

class PreferenceReader {
  private readonly source: SourceFile;

  constructor(source: SourceFile) {
    this.source = source;
  }

  read(root: Node): Preferences {
    const { ignore, format } = this.fields(root, ['$schema', 'ignore', 'format']);
    const { indent, keywords } = format ? this.fields(format, ['indent', 'keywords']) : {};
    if (ignore && ignore.type !== 'array') this.fail(ignore, 'this must be a list of codes');
    const codes = ignore?.children?.map((code) =>
      code.type === 'string' ? String(code.value).toLowerCase() : this.fail(code, 'a code must be in double quotes'),
    );
    const keywordCase =
      keywords &&
      (KEYWORD_CASES.find((each) => each === keywords.value) ??
        this.fail(keywords, 'this must be "standard", "lower" or "keep"'));
    return {
      ignored: new Set(codes),
      style: {
        indent: indent ? this.indent(indent) : DEFAULT_STYLE.indent,
        keywords: keywordCase ?? DEFAULT_STYLE.keywords,
      },
    };
  }

  private indent(node: Node): string {
    const { value } = node;
    if (value === 'tab') return '\t';
    const isWidth = Number.isInteger(value) && value >= 1 && value <= WIDEST_INDENT;
    return isWidth
      ? ' '.repeat(value)
      : this.fail(node, `this must be "tab", or a number of spaces from 1 to ${WIDEST_INDENT}`);
  }

  private fields<Key extends string>(node: Node, keys: readonly Key[]): Partial<Record<Key, Node>> {
    if (node.type !== 'object') this.fail(node, 'this must be an object, in braces');
    const fields: Partial<Record<Key, Node>> = {};
    for (const [name, value] of (node.children ?? []).map(({ children = [] }) => children as [Node, Node])) {
      const key = keys.find((each) => each === name.value);
      const meant = keys.find((each) => each === name.value.toLowerCase()) ?? closestName(name.value, keys);
      if (!key)
        this.fail(
          name,
          `there is no setting ${name.value}`,
          respelling(name.value, meant) ?? { hint: `use ${keys.join(', ')}` },
        );
      if (fields[key]) this.fail(name, `${key} is given twice`);
      fields[key] = value;
    }
    return fields;
  }

  private fail({ offset, length }: Node, message: string, advice?: Advice): never {
    throw new InputError(this.source.diagnostic('error', 'bad-preferences', message, offset, offset + length, advice));
  }
}
