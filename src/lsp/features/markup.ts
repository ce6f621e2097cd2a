import type { MarkupContent, MarkupKind } from 'vscode-languageserver';

/** Code, then paragraphs of a user's text, which must not be read as Markdown. */
export function markup(
  formats: readonly MarkupKind[] | undefined,
  code: string,
  ...paragraphs: string[]
): MarkupContent {
  const texts = paragraphs.filter(Boolean);
  if (!formats?.includes('markdown'))
    return { kind: 'plaintext', value: [code, ...texts].filter(Boolean).join('\n\n') };
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  const blocks = texts.map((text) =>
    text.replace(/[\\`*[\]<>&|~]|\b_|_\b|^[#=]|^-(?! )/gm, '\\$&').replace(/(?<!\n)\n(?!\n)/g, '  \n'),
  );
  return {
    kind: 'markdown',
    value: [code && `${fence}papyrus\n${code}\n${fence}`, ...blocks].filter(Boolean).join('\n\n'),
  };
}
