import { LanguageClient } from 'vscode-languageclient/node';
import { settingsAsOptions, start } from './sedge';

/** Matches in any letter case, as the games do. */
function caseless(glob: string): string {
  return glob.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

const OTHER_FILES = [
  'mcm/**/*.json',
  'mcm/**/*.ini',
  'interface/translations/*.txt',
  'menus/**/*.xml',
  'uio/**/*.txt',
  '*.jsonc',
  'sedge.json',
];

export function createClient(): LanguageClient {
  return new LanguageClient('sedge', 'Sedge', async () => start(['lsp', ...settingsAsOptions()]), {
    diagnosticCollectionName: 'sedge',
    documentSelector: [
      { language: 'papyrus', scheme: 'file' },
      { language: 'papyrus', scheme: 'untitled' },
      ...OTHER_FILES.map((glob) => ({ scheme: 'file', pattern: `**/${caseless(glob)}` })),
    ],
  });
}
