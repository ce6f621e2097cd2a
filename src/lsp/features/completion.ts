import type { CompletionItem, CompletionList, CompletionParams } from 'vscode-languageserver';
import { CompletionItemKind, InsertTextFormat } from 'vscode-languageserver-types';
import type { Candidate } from '../../papyrus/editor/completion/candidate';
import { complete } from '../../papyrus/editor/completion/complete';
import { declarationText, documentation } from '../../papyrus/editor/describe';
import type { ScriptRequest } from '../request';
import { markup } from './markup';

export const KINDS: Readonly<Record<Candidate['kind'], CompletionItemKind>> = {
  script: CompletionItemKind.Class,
  namespace: CompletionItemKind.Module,
  function: CompletionItemKind.Function,
  event: CompletionItemKind.Event,
  customEvent: CompletionItemKind.Event,
  property: CompletionItemKind.Property,
  variable: CompletionItemKind.Field,
  member: CompletionItemKind.Field,
  guard: CompletionItemKind.Field,
  parameter: CompletionItemKind.Variable,
  local: CompletionItemKind.Variable,
  struct: CompletionItemKind.Struct,
  state: CompletionItemKind.Enum,
  group: CompletionItemKind.Module,
  keyword: CompletionItemKind.Keyword,
  snippet: CompletionItemKind.Snippet,
};

/** Lists candidates, and keeps the latest list so that an item's documentation is looked up only when it is shown. */
export class Completion {
  private latest: { readonly request: ScriptRequest; readonly candidates: readonly Candidate[] } | undefined =
    undefined;

  list(request: ScriptRequest, { position }: CompletionParams): CompletionList {
    const { view, ruler, project, client } = request;
    const {
      candidates: all = [],
      isPartial = false,
      typed,
    } = complete(view, ruler.offset(position), project.catalogue) ?? {};
    const takesSnippets = client.textDocument?.completion?.completionItem?.snippetSupport ?? false;
    const candidates = takesSnippets ? all : all.filter(({ snippet }) => !snippet);
    this.latest = { request, candidates };
    const items = candidates.map(({ label, kind, rank, detail, entity, insert, snippet }, index): CompletionItem => {
      // What is typed in full comes first, so that Enter does not swap it for another name.
      const isTyped = label.toLowerCase() === typed;
      const written =
        insert && (takesSnippets ? `${escapeSnippet(insert[0])}$0${insert[1]}` : insert[0].split('\n')[0]);
      return {
        label,
        kind: KINDS[kind],
        detail: entity ? declarationText(view.context, entity) : detail,
        sortText: isTyped ? `0 ${rank}` : `${rank}${label.toLowerCase()}`,
        preselect: isTyped || undefined,
        filterText: snippet?.trigger,
        insertText: snippet?.text ?? written,
        insertTextFormat: (snippet || insert) && takesSnippets ? InsertTextFormat.Snippet : undefined,
        data: index,
      };
    });
    return { isIncomplete: isPartial, items };
  }

  resolve(item: CompletionItem): CompletionItem {
    const candidate = this.latest?.candidates[Number(item.data)];
    if (!this.latest || !candidate?.entity || candidate.label !== item.label) return item;
    const { view, client } = this.latest.request;
    const doc = documentation(view.context, candidate.entity);
    const formats = client.textDocument?.completion?.completionItem?.documentationFormat;
    return doc ? { ...item, documentation: markup(formats, '', doc) } : item;
  }
}

function escapeSnippet(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}
