import type { Diagnostic as Marker, PublishDiagnosticsParams, Range, TextEdit } from 'vscode-languageserver';
import { pathKey } from '../host/paths';
import type { Diagnostic, RelatedPlace } from '../text/diagnostic';
import { entryOf } from '../text/maps';
import type { Span } from '../text/reporter';
import { replacementOf } from '../text/rewrite';
import type { SourceFile } from '../text/source-file';
import type { Documents, OpenDocument, Ruler } from './workspace/documents';

const SEVERITIES = { error: 1, warning: 2, info: 3 } as const;
const UNNECESSARY = 1;
/** Editors fade these out. */
const DEAD_CODE = /^(?:unused|unreachable)-(?!guard)/;

export interface Posting {
  readonly author: string;
  readonly findings: readonly Diagnostic[];
  /** The text of a file that a finding is in, if it has one. */
  read(path: string): SourceFile | undefined;
}

interface Pinned {
  readonly path: string;
  readonly uri: string;
  readonly byAuthor: Map<string, readonly Marker[]>;
  shown: string;
}

/** What a marker carries of its finding's fix. */
interface MarkerFix {
  readonly title: string;
  readonly isSafe: boolean;
  readonly edits: readonly TextEdit[];
}

export function fixOf({ data }: Marker): MarkerFix | undefined {
  return data;
}

/** A finding with no length of its own is about the rest of its line. */
function spanOf(source: SourceFile, { line, column, length }: RelatedPlace): Span {
  const start = Math.min(source.startOfLine(Math.max(1, line)) + column, source.text.length);
  if (length > 0) return { start, end: start + length };
  const rest = source.text.slice(start, source.startOfLine(Math.max(1, line) + 1));
  return {
    start: start + (rest.trim() ? rest.length - rest.trimStart().length : 0),
    end: start + rest.trimEnd().length,
  };
}

const TOP = { line: 0, character: 0 };

/** Turns the findings of one posting into the protocol's terms, reading each file that they name once. */
class MarkerMaker {
  private readonly documents: Documents;
  private readonly read: Posting['read'];
  private readonly texts = new Map<string, { source: SourceFile; ruler: Ruler } | undefined>();

  constructor(documents: Documents, read: Posting['read']) {
    this.documents = documents;
    this.read = read;
  }

  markerOf(finding: Diagnostic): Marker {
    const { severity, code, message, file, fix, related } = finding;
    const text = this.textOf(file);
    const edits = fix?.edits.flatMap((edit) =>
      text ? { range: text.ruler.range(replacementOf(text.source, edit)), newText: edit.text } : [],
    );
    return {
      range: this.rangeOf(finding),
      severity: SEVERITIES[severity],
      code,
      source: 'sedge',
      message,
      tags: DEAD_CODE.test(code) ? [UNNECESSARY] : undefined,
      relatedInformation: related?.map((place) => ({
        location: { uri: this.documents.uriOf(place.file), range: this.rangeOf(place) },
        message: place.message,
      })),
      data: fix && text && { ...fix, edits },
    };
  }

  private rangeOf(place: RelatedPlace): Range {
    const text = this.textOf(place.file);
    return text ? text.ruler.range(spanOf(text.source, place)) : { start: TOP, end: TOP };
  }

  private textOf(path: string): { source: SourceFile; ruler: Ruler } | undefined {
    return entryOf(this.texts, path, () => {
      const source = this.read(path);
      return source && { source, ruler: this.documents.rulerOf(source) };
    });
  }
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

  /** `edited` is a document whose findings are sent even if they are unchanged, since its version has. */
  post({ author, findings, read }: Posting, edited?: OpenDocument): void {
    const awaited = edited && pathKey(edited.path);
    const byFile = new Map<string, Diagnostic[]>();
    for (const finding of findings) {
      const key = pathKey(finding.file);
      if (!byFile.get(key)?.push(finding)) byFile.set(key, [finding]);
    }
    const earlier = this.filesByAuthor.get(author) ?? [];
    for (const key of earlier) this.files.get(key)?.byAuthor.delete(author);
    // What was said of the file while it was closed is said again now.
    if (edited && !edited.isScript) this.pinned(edited.path).byAuthor.clear();
    else if (edited) this.pinned(edited.path);
    const maker = new MarkerMaker(this.documents, read);
    for (const own of byFile.values()) {
      const { file } = own[0] as Diagnostic;

      this.pinned(file).byAuthor.set(
        author,
        own.map((finding) => maker.markerOf(finding)),
      );
    }
    if (byFile.size > 0) this.filesByAuthor.set(author, [...byFile.keys()]);
    else this.filesByAuthor.delete(author);
    for (const key of new Set([...earlier, ...byFile.keys(), ...(awaited ? [awaited] : [])]))
      this.show(key, key === awaited);
  }

  /** Takes down the findings of every other author. */
  keepOnly(authors: ReadonlySet<string>): void {
    for (const author of this.filesByAuthor.keys())
      if (!authors.has(author)) this.post({ author, findings: [], read: () => undefined });
  }

  /** What is shown of a file now. */
  markersOf(path: string): Marker[] {
    return [...(this.files.get(pathKey(path))?.byAuthor.values() ?? [])].flat();
  }

  private pinned(path: string): Pinned {
    const pinned = this.files.get(pathKey(path)) ?? {
      path,
      uri: this.documents.uriOf(path),
      byAuthor: new Map(),
      shown: '[]',
    };
    this.files.set(pathKey(path), pinned);
    return pinned;
  }

  private show(key: string, isAwaited: boolean): void {
    const pinned = this.files.get(key);
    if (!pinned) return;
    const diagnostics = this.markersOf(pinned.path);
    const shown = JSON.stringify(diagnostics);
    const open = this.documents.at(pinned.path)?.text;
    if (isAwaited || shown !== pinned.shown)
      this.publish({ uri: open?.uri ?? pinned.uri, version: open?.version, diagnostics });
    pinned.shown = shown;
    if (pinned.byAuthor.size === 0) this.files.delete(key);
  }
}
