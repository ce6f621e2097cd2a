import type { ClientCapabilities, TextDocumentIdentifier } from 'vscode-languageserver';
import type { ScriptView } from '../papyrus/editor/script-view';
import { unlessFaulty } from '../text/diagnostic';
import { Ruler } from './workspace/documents';
import type { Project } from './workspace/project';
import type { Workspace } from './workspace/workspace';

/** What every feature can use. */
export interface Session {
  readonly workspace: Workspace;
  readonly client: ClientCapabilities;
  warn(message: string): void;
}

/** The script that a request is about. */
export interface ScriptRequest extends Session {
  readonly project: Project;
  readonly view: ScriptView;
  readonly ruler: Ruler;
}

/** Makes a handler of a feature. There is no answer for a document that is not an open script. */
export function aboutScript<Params extends { readonly textDocument: TextDocumentIdentifier }, Answer>(
  session: Session,
  feature: (request: ScriptRequest, params: Params) => Answer | undefined | Promise<Answer | undefined>,
): (params: Params) => Promise<Answer | null> {
  return async (params) => {
    const document = session.workspace.documents.withUri(params.textDocument.uri);
    if (!document?.isScript) return null;
    const project = await session.workspace.projectOf(document.path);
    const view = unlessFaulty(() => project.view(document.path));
    return (view && (await feature({ ...session, project, view, ruler: new Ruler(document.text) }, params))) ?? null;
  };
}
