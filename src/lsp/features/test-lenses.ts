import type { CodeLens } from 'vscode-languageserver';
import { TEST_BASE } from '../../packages/package';
import { namesAncestor } from '../../papyrus/semantics/lineage';
import type { ScriptRequest } from '../request';

/** The commands are the editor's. Each takes what the debugger's `launch` does. */
const COMMANDS = { 'sedge.runTest': 'Run', 'sedge.debugTest': 'Debug' };

export function testLenses({ view: { context }, ruler, project: { plan } }: ScriptRequest): CodeLens[] {
  const { self, lineage } = context;
  if (self.key === TEST_BASE || !namesAncestor(lineage, TEST_BASE)) return [];
  const path = plan.projectFile?.path ?? plan.folder;
  return self.node.functions
    .filter(({ name, sender }) => !sender && name.key.startsWith('test'))
    .flatMap((fn) =>
      Object.entries(COMMANDS).map(([command, title]) => ({
        range: ruler.range(fn),
        command: { title, command, arguments: [{ path, test: `${self.name}.${fn.name.text}` }] },
      })),
    );
}
