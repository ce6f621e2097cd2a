import type { ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import { type Disposable, env, Uri, type WorkspaceFolder, window, workspace } from 'vscode';
import { outcomeOf, startOn } from './sedge';

/** Keeps one `sedge preview` for each folder that has been previewed. */
export class Previews implements Disposable {
  private readonly running = new Map<
    string,
    { readonly child: ChildProcess; readonly url: Promise<string | undefined> }
  >();

  async show(): Promise<void> {
    const folder = await chosenFolder();
    const url = folder && (await (this.running.get(folder.uri.toString())?.url ?? this.start(folder)));
    if (url) await env.openExternal(Uri.parse(url));
  }

  dispose(): void {
    for (const { child } of this.running.values()) child.kill();
  }

  private start(folder: WorkspaceFolder): Promise<string | undefined> {
    const key = folder.uri.toString();
    const child = startOn(folder, 'preview', ['--port=0']);
    const url = new Promise<string | undefined>((found) => {
      outcomeOf(child).then(({ errors }) => {
        this.running.delete(key);
        if (errors) window.showErrorMessage(errors);
        found(undefined);
      });
      createInterface({ input: child.stdout }).on('line', (line) => {
        const address = /http:\/\/\S+/.exec(line)?.[0];
        if (address) found(address);
      });
    });
    this.running.set(key, { child, url });
    return url;
  }
}

async function chosenFolder(): Promise<WorkspaceFolder | undefined> {
  const active = window.activeTextEditor && workspace.getWorkspaceFolder(window.activeTextEditor.document.uri);
  const [first, second] = workspace.workspaceFolders ?? [];
  if (!first) window.showErrorMessage("Open the mod's folder to preview its menus.");
  return active ?? (second ? window.showWorkspaceFolderPick() : first);
}
