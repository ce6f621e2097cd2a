import { tmpdir } from 'node:os';
import type {
  DidChangeTextDocumentParams,
  DidChangeWatchedFilesParams,
  DidChangeWorkspaceFoldersParams,
  DidCloseTextDocumentParams,
  DidOpenTextDocumentParams,
  DidSaveTextDocumentParams,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ReadText } from '../data/file-tree';
import { homeFolder } from '../host/environment';
import { openFiles } from '../host/files';
import { canonicalEncoding } from '../text/decode';
import { unlessFaulty } from '../text/diagnostic';
import type { Handlers } from './connection';
import type { LiveCheck } from './live-check';
import { OpenDocument } from './workspace/documents';
import { pathOfUri } from './workspace/paths';
import type { Workspace } from './workspace/workspace';

export function foldersOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOfUri(uri) ?? []);
}

/** Keeps the workspace in step with what the editor opens, edits, saves and closes. */
export function followEditor(workspace: Workspace, live: LiveCheck): Handlers {
  const { documents, options } = workspace;
  const { encoding } = options;
  const codePage = encoding && unlessFaulty(() => canonicalEncoding(encoding));
  const readSaved: ReadText = (path) => openFiles().text(path, codePage);
  const edited = (document: OpenDocument): void => {
    document.noteEdit();
    workspace.noteEdit(document.path);
    live.noteEdit(document);
  };
  workspace.onDiskChange = () => live.noteWideChange();
  return {
    initialized: () => live.noteWideChange(),

    'textDocument/didOpen': ({ textDocument: { uri, languageId, version, text } }: DidOpenTextDocumentParams) => {
      const folder = workspace.roots[0] ?? homeFolder(options.environment) ?? tmpdir();
      const document = new OpenDocument(TextDocument.create(uri, languageId, version, text), folder);
      documents.add(document);
      document.noteSave(readSaved);
      edited(document);
    },
    'textDocument/didChange': ({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams) => {
      const document = documents.withUri(uri);
      if (!document) return;
      TextDocument.update(document.text, contentChanges, version);
      edited(document);
    },
    'textDocument/didSave': ({ textDocument: { uri } }: DidSaveTextDocumentParams) => {
      const document = documents.withUri(uri);
      document?.noteSave(readSaved);
      if (document) workspace.noteChangeOnDisk(document.path);
    },
    'textDocument/didClose': ({ textDocument: { uri } }: DidCloseTextDocumentParams) => {
      const document = documents.withUri(uri);
      if (!document) return;
      documents.remove(document);
      workspace.noteEdit(document.path);
      live.noteWideChange();
    },
    'workspace/didChangeWatchedFiles': ({ changes }: DidChangeWatchedFilesParams) => {
      for (const path of changes.flatMap(({ uri }) => pathOfUri(uri) ?? [])) workspace.noteChangeOnDisk(path);
    },
    'workspace/didChangeWorkspaceFolders': ({ event }: DidChangeWorkspaceFoldersParams) => {
      const removed = foldersOf(event.removed);
      workspace.roots = [...workspace.roots.filter((root) => !removed.includes(root)), ...foldersOf(event.added)];
      workspace.replan();
      live.noteWideChange();
    },
  };
}
