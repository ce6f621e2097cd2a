import { commands, type ExtensionContext, tasks, type Uri, workspace } from 'vscode';
import { AssemblyView } from './assembly';
import { registerDebugger, type TestLaunch } from './debugging';
import { Previews } from './preview';
import { createClient } from './server';
import { registerTasks } from './tasks';
import { TestExplorer } from './test-explorer';

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const client = createClient();
  const assembly = new AssemblyView(client);
  const previews = new Previews();
  const tests = new TestExplorer();
  const restart = (): Promise<void> => (client.isRunning() ? client.restart() : client.start());
  subscriptions.push(
    client,
    assembly,
    previews,
    tests,
    registerTasks(),
    registerDebugger(() => tests.testAtCursor()),
    // A task's findings take the place of the server's in closed files, and the server's are the more exact.
    tasks.onDidEndTask(() => {
      for (const [uri, findings] of [...(client.diagnostics ?? [])]) client.diagnostics?.set(uri, findings);
    }),
    commands.registerCommand('sedge.showAssembly', (source?: Uri) => assembly.show(source)),
    commands.registerCommand('sedge.preview', () => previews.show()),
    commands.registerCommand('sedge.restartServer', restart),
    commands.registerCommand('sedge.runTest', (launch?: TestLaunch) => tests.runNamed(launch)),
    commands.registerCommand('sedge.debugTest', (launch?: TestLaunch) => tests.debugNamed(launch)),
    workspace.onDidChangeWorkspaceFolders(() => tests.listSoon()),
    workspace.onDidChangeConfiguration(async (change) => {
      if (!change.affectsConfiguration('sedge')) return;
      previews.dispose();
      tests.listSoon();
      await restart();
    }),
  );
  await client.start();
}
