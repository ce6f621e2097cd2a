import type { Diagnostic as Marker, PublishDiagnosticsParams } from 'vscode-languageserver';
import type { Diagnostic } from '../text/diagnostic';
import type { Span } from '../text/reporter';
import type { SourceFile } from '../text/source-file';
import type { Documents, Ruler } from './workspace/documents';
import { pathKey } from './workspace/paths';

const SEVERITIES = { error: 1, warning: 2, info: 3 } as const;
const UNNECESSARY = 1;
/** Editors fade these out. */
const DEAD_CODE = /^(?:unused|unreachable)-(?!guard)/;

interface Pinned {
  readonly path: string;
  readonly uri: string;
  readonly byAuthor: Map<string, readonly Marker[]>;
  shown: string;
}

/** A finding with no length of its own is about the rest of its line. */
function spanOf(source: SourceFile, { line, column, length }: Diagnostic): Span {
  const start = Math.min(source.startOfLine(Math.max(1, line)) + column, source.text.length);
  if (length > 0) return { start, end: start + length };
  const rest = source.text.slice(start, source.startOfLine(Math.max(1, line) + 1));
  return {
    start: start + (rest.trim() ? rest.length - rest.trimStart().length : 0),
    end: start + rest.trimEnd().length,
  };
}

function markerOf(finding: Diagnostic, source: SourceFile | undefined, ruler: Ruler | undefined): Marker {
  const { severity, code, message } = finding;
  const top = { line: 0, character: 0 };
  const range = source && ruler ? ruler.range(spanOf(source, finding)) : { start: top, end: top };
  const tags = DEAD_CODE.test(code) ? [UNNECESSARY as 1] : undefined;
  return { range, severity: SEVERITIES[severity], code, source: 'sedge', message, tags };
}

/** What the editor shows of each file. Several checks can have findings about one, and each replaces only its own. */
export class FindingsBoard {
  private readonly documents: Documents;
  private readonly publish: (params: PublishDiagnosticsParams) => void;
  private readonly files = new Map<string, Pinned>();
  private readonly filesByAuthor = new Map<string, readonly string[]>();

  constructor(documents: Documents, publish: (params: PublishDiagnosticsParams) => void) {
    this.documents = documents;
    this.publish = publish;
  }

  /** `read` gives a file's text, if it has one. `awaited` is a file whose findings are sent even if they are unchanged. */
  post(
    author: string,
    findings: readonly Diagnostic[],
    read: (path: string) => SourceFile | undefined,
    awaited?: string,
  ): void {
    const byFile = new Map<string, Diagnostic[]>(awaited ? [[awaited, []]] : []);
    for (const finding of findings) {
      const path = awaited && pathKey(finding.file) === pathKey(awaited) ? awaited : finding.file;
      if (!byFile.get(path)?.push(finding)) byFile.set(path, [finding]);
    }
    const earlier = this.filesByAuthor.get(author) ?? [];
    for (const key of earlier) this.files.get(key)?.byAuthor.delete(author);
    for (const [path, own] of byFile) {
      const source = own.length > 0 ? read(path) : undefined;
      const ruler = source && this.documents.rulerOf(source);
      const key = pathKey(path);
      const pinned = this.files.get(key) ?? { path, uri: this.documents.uriOf(path), byAuthor: new Map(), shown: '[]' };
      pinned.byAuthor.set(
        author,
        own.map((finding) => markerOf(finding, source, ruler)),
      );
      this.files.set(key, pinned);
    }
    const keys = [...byFile.keys()].map(pathKey);
    if (keys.length > 0) this.filesByAuthor.set(author, keys);
    else this.filesByAuthor.delete(author);
    for (const key of new Set([...earlier, ...keys])) this.show(key, awaited !== undefined && key === pathKey(awaited));
  }

  /** Takes down the findings of every other author. */
  keepOnly(authors: ReadonlySet<string>): void {
    for (const author of this.filesByAuthor.keys()) if (!authors.has(author)) this.post(author, [], () => undefined);
  }

  /** What is shown of a file now. */
  markersOf(path: string): Marker[] {
    return [...(this.files.get(pathKey(path))?.byAuthor.values() ?? [])].flat();
  }

  private show(key: string, isAwaited: boolean): void {
    const pinned = this.files.get(key) as Pinned;
    const diagnostics = this.markersOf(pinned.path);
    const shown = JSON.stringify(diagnostics);
    const open = this.documents.at(pinned.path)?.text;
    if (isAwaited || shown !== pinned.shown)
      this.publish({ uri: open?.uri ?? pinned.uri, version: open?.version, diagnostics });
    pinned.shown = shown;
    if (pinned.byAuthor.size === 0) this.files.delete(key);
  }
}
