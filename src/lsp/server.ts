// The language server's entry point, which joins each request of the protocol to its handler. workspace/ keeps the open
// mods, with the editor's unsaved text over their files. features/ answers for scripts, and json/ for plugin texts and
// menus. What a name means is always decided by the compiler's own checker.

import type { MessageConnection } from 'vscode-jsonrpc/node';
import type {
  CodeActionParams,
  CompletionItem,
  CompletionParams,
  InitializeParams,
  RenameFilesParams,
  ServerCapabilities,
  TextDocumentPositionParams,
  WorkspaceSymbolParams,
} from 'vscode-languageserver';
import { tuneV8 } from '../host/v8-flags';
import type { Options } from '../project/plan';
import { listen, type Service } from './connection';
import { assembly } from './features/assembly';
import { Completion } from './features/completion';
import { willRenameFiles } from './features/file-renames';
import { formatting } from './features/formatting';
import {
  aboutItem,
  incomingCalls,
  outgoingCalls,
  prepareCalls,
  prepareTypes,
  subtypes,
  supertypes,
} from './features/hierarchies';
import { hover, signatureHelp } from './features/hover';
import { inlayHints } from './features/inlay-hints';
import { definition, highlights, implementations, references, typeDefinition } from './features/navigation';
import { ACTION_KINDS, codeActions } from './features/quick-fixes';
import { prepareRename, rename } from './features/rename';
import { LEGEND, semanticTokens } from './features/semantic-tokens';
import { documentSymbols, foldingRanges, workspaceSymbols } from './features/symbols';
import { testLenses } from './features/test-lenses';
import { FindingsBoard } from './findings-board';
import { LiveCheck } from './live-check';
import { aboutScript, type Session } from './request';
import { foldersOf, followEditor } from './synchronise';
import { Workspace } from './workspace/workspace';

const INCREMENTAL = 2;
const MESSAGE_TYPES = { error: 1, warning: 2 } as const;

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: INCREMENTAL, save: {} },
  completionProvider: { triggerCharacters: ['.', ':', '"'], resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: ['=', ')'] },
  definitionProvider: true,
  typeDefinitionProvider: true,
  implementationProvider: true,
  callHierarchyProvider: true,
  typeHierarchyProvider: true,
  inlayHintProvider: true,
  codeLensProvider: {},
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  renameProvider: { prepareProvider: true },
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: {
      willRename: {
        filters: [
          { scheme: 'file', pattern: { glob: '**/*.psc', matches: 'file', options: { ignoreCase: true } } },
          { scheme: 'file', pattern: { glob: '**', matches: 'folder' } },
        ],
      },
    },
  },
};

/** Serves an editor on standard input and output. The process ends when the editor says so, or goes away. */
export function serve(options: Options, version: string, clientProcessId?: number): void {
  listen(clientProcessId, (connection, params) => ({
    ...startSession(connection, options, params),
    result: { capabilities: CAPABILITIES, serverInfo: { name: 'sedge', version } },
  }));
  tuneV8('editor');
}

function startSession(
  connection: MessageConnection,
  options: Options,
  params: InitializeParams,
): Omit<Service, 'result'> {
  const notify = (method: string, message: object): void => void connection.sendNotification(method, message);
  const log = (error: unknown): void =>
    notify('window/logMessage', { type: MESSAGE_TYPES.error, message: (error as Error).stack ?? String(error) });
  const warn = (message: string): void => notify('window/showMessage', { type: MESSAGE_TYPES.warning, message });

  const workspace = new Workspace(options);
  workspace.roots = foldersOf(params.workspaceFolders ?? [{ uri: params.rootUri ?? '' }]);
  const session: Session = { workspace, client: params.capabilities ?? {}, warn };
  const board = new FindingsBoard(workspace.documents, (findings) =>
    notify('textDocument/publishDiagnostics', findings),
  );
  const live = new LiveCheck(workspace, board, {
    onWideChange() {
      if (session.client.workspace?.semanticTokens?.refreshSupport)
        connection.sendRequest('workspace/semanticTokens/refresh').catch(log);
      if (session.client.workspace?.inlayHint?.refreshSupport)
        connection.sendRequest('workspace/inlayHint/refresh').catch(log);
    },
    onFailure: log,
  });

  const json = (): Promise<typeof import('./json/json-features')> => import('./json/json-features');
  /** One handler for scripts, and one for the plugins' texts and the menus. */
  const either =
    <Params extends TextDocumentPositionParams>(
      ofScript: (params: Params) => unknown,
      ofJson: keyof Awaited<ReturnType<typeof json>>,
    ) =>
    async (params: Params): Promise<unknown> =>
      /\.jsonc?$/i.test(params.textDocument.uri) ? (await json())[ofJson](session, params) : ofScript(params);
  const completion = new Completion();
  const requests = {
    'textDocument/completion': either(
      aboutScript(session, (request, at: CompletionParams) => completion.list(request, at)),
      'jsonCompletion',
    ),
    'completionItem/resolve': (item: CompletionItem) => completion.resolve(item),
    'textDocument/hover': either(aboutScript(session, hover), 'jsonHover'),
    'textDocument/signatureHelp': aboutScript(session, signatureHelp),
    'textDocument/definition': either(aboutScript(session, definition), 'jsonDefinition'),
    'textDocument/typeDefinition': aboutScript(session, typeDefinition),
    'textDocument/implementation': aboutScript(session, implementations),
    'textDocument/prepareCallHierarchy': aboutScript(session, prepareCalls),
    'callHierarchy/incomingCalls': aboutItem(session, incomingCalls),
    'callHierarchy/outgoingCalls': aboutItem(session, outgoingCalls),
    'textDocument/prepareTypeHierarchy': aboutScript(session, prepareTypes),
    'typeHierarchy/supertypes': aboutItem(session, supertypes),
    'typeHierarchy/subtypes': aboutItem(session, subtypes),
    'textDocument/inlayHint': aboutScript(session, inlayHints),
    'textDocument/codeLens': aboutScript(session, testLenses),
    'textDocument/references': aboutScript(session, references),
    'textDocument/documentHighlight': aboutScript(session, highlights),
    'textDocument/documentSymbol': aboutScript(session, documentSymbols),
    'workspace/symbol': ({ query }: WorkspaceSymbolParams) => workspaceSymbols(session, query),
    'textDocument/foldingRange': aboutScript(session, foldingRanges),
    'textDocument/semanticTokens/full': aboutScript(session, semanticTokens),
    'textDocument/prepareRename': aboutScript(session, prepareRename),
    'textDocument/rename': aboutScript(session, rename),
    'textDocument/formatting': aboutScript(session, formatting),
    'textDocument/rangeFormatting': aboutScript(session, formatting),
    'workspace/willRenameFiles': (files: RenameFilesParams) => willRenameFiles(session, files),
    'sedge/assembly': aboutScript(session, assembly),
    'textDocument/codeAction': async (params: CodeActionParams) => {
      await live.checkEdited();
      const document = workspace.documents.withUri(params.textDocument.uri);
      return document ? codeActions(document, board.markersOf(document.path), params) : [];
    },
  };
  return { requests, notifications: followEditor(workspace, live) };
}
