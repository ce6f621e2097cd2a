import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdsAsync } from '../support/property';
import { Editor } from './editor';
import { BIG_CAMP, CAMP, DOOR, HOLD, MODS, OVERSEER, TRIP } from './mods';

const editor = new Editor(MODS);
const REQUEST_FAILED = -32803;

const PIECES = [
  ...'. , : ( ) [ ] { } " \\ ; ;/ /; = == - ! 0x 1. é 🔥 \0 \ufeff \ud83d'.split(' '),
  ...[
    ' ',
    '\t',
    '\n',
    '\r\n',
    '\r',
    '\\\n',
    'who.',
    'Self.',
    'Parent.',
    'Game.GetPlayer().',
    'Vault:Door:',
    'GotoState("',
  ],
  ...'Scriptname extends Import Function EndFunction Event EndEvent State EndState Auto Property EndProperty'
    .split(' ')
    .map((word) => `\n${word} `),
  ...'If Else EndIf While Return Struct EndStruct Group LockGuard Native Global as new Int Int[] Camp Get'
    .split(' ')
    .map((word) => ` ${word} `),
];
const share = fc.noBias(fc.nat(1000)).map((thousandths) => thousandths / 1000);
const edit = fc.oneof(
  { weight: 6, arbitrary: fc.record({ at: share, removed: fc.constant(0), typed: fc.constantFrom(...PIECES) }) },
  { weight: 3, arbitrary: fc.record({ at: share, removed: fc.integer({ min: 1, max: 40 }), typed: fc.constant('') }) },
  {
    weight: 1,
    arbitrary: fc.record({ at: share, removed: fc.constant(Number.POSITIVE_INFINITY), typed: fc.constant('') }),
  },
);

function requestsAt(textDocument, position) {
  const at = { textDocument, position };
  return Object.entries({
    'textDocument/completion': at,
    'textDocument/hover': at,
    'textDocument/signatureHelp': at,
    'textDocument/definition': at,
    'textDocument/references': { ...at, context: { includeDeclaration: true } },
    'textDocument/documentHighlight': at,
    'textDocument/prepareRename': at,
    'textDocument/rename': { ...at, newName: 'Fresh' },
    'textDocument/codeAction': {
      textDocument,
      range: { start: position, end: position },
      context: { diagnostics: [] },
    },
    'textDocument/typeDefinition': at,
    'textDocument/implementation': at,
    'textDocument/prepareCallHierarchy': at,
    'textDocument/prepareTypeHierarchy': at,
    'textDocument/inlayHint': { textDocument, range: { start: { line: 0, character: 0 }, end: position } },
    'textDocument/codeLens': { textDocument },
    'textDocument/formatting': { textDocument },
    'textDocument/documentSymbol': { textDocument },
    'textDocument/foldingRange': { textDocument },
    'textDocument/semanticTokens/full': { textDocument },
    'sedge/assembly': { textDocument },
  });
}

/** A refusal is an answer. Any other error is the server's fault. */
async function answer(method, params) {
  return editor.send(method, params).catch((error) => {
    if (error.code !== REQUEST_FAILED) throw error;
  });
}

const isOrdered = (a, b) => a.line < b.line || (a.line === b.line && a.character <= b.character);

/** VS Code drops a whole outline in which one symbol's name is outside its range. */
function expectNested({ range, selectionRange, children }) {
  for (const inner of [selectionRange, ...children.map((child) => child.range)]) {
    expect(
      isOrdered(range.start, inner.start) && isOrdered(inner.start, inner.end) && isOrdered(inner.end, range.end),
    ).toBe(true);
  }
  children.forEach(expectNested);
}

test('whatever is typed, deleted or cut off, every request is answered and the findings are those of a fresh look', async () => {
  const scripts = fc.constantFrom(CAMP, BIG_CAMP, TRIP, DOOR, OVERSEER, HOLD);
  await holdsAsync(
    fc.asyncProperty(scripts, fc.array(edit, { minLength: 1, maxLength: 8 }), async (name, edits) => {
      let text = MODS[name];
      const { textDocument } = editor.type(name, text);
      for (const { at, removed, typed } of edits) {
        const start = Math.floor(at * text.length);
        const document = editor.splice(name, start, Math.min(text.length, start + removed), typed);
        text = document.getText();
        const requests = requestsAt(textDocument, document.positionAt(start + typed.length));
        const answers = Object.fromEntries(
          await Promise.all(requests.map(async ([method, params]) => [method, await answer(method, params)])),
        );
        answers['textDocument/documentSymbol'].forEach(expectNested);
        expect(answers['textDocument/semanticTokens/full'].data.filter((number) => !(number >= 0))).toEqual([]);
      }
      const afterEdits = await editor.markers(name);
      editor.close(name);
      editor.type(name, text);
      expect(await editor.markers(name)).toEqual(afterEdits);
      editor.close(name);
    }),
    Number(process.env.SEDGE_EDIT_RUNS ?? 60),
  );
});

test.each([
  ['brackets', `Function F()\n${'F('.repeat(50_000)}‸`],
  ['closed brackets', `Function F()\n${'('.repeat(25_000)}${')'.repeat(25_000)}.‸`],
  ['members', `Function F()\nSelf${'.F()'.repeat(50_000)}.‸`],
  ['blocks', `Function F()\n${'If True\n'.repeat(50_000)}‸`],
  [
    'locals',
    `Function F()\n${Array.from({ length: 3000 }, (_, index) => `Int a${index} = 1\n`).join('')}a1‸\nEndFunction`,
  ],
  ['one name', `Function F()\n${'a'.repeat(1_000_000)}‸`],
])('answers about a script that is all %s', async (_, body) => {
  const { textDocument, position } = editor.type(HOLD, `Scriptname Hold\n${body}`);
  await Promise.all(requestsAt(textDocument, position).map(([method, params]) => answer(method, params)));
  expect((await editor.markers(HOLD)).length).toBeGreaterThan(0);
});

test('a request about a place or a file that does not exist is answered', async () => {
  const { textDocument } = editor.type(HOLD);
  const far = { line: 9999, character: 9999 };
  await Promise.all(
    [...requestsAt(textDocument, far), ...requestsAt({ uri: 'git:/none.psc' }, far)].map(([method, params]) =>
      answer(method, params),
    ),
  );
  await expect(editor.send('textDocument/unheardOf', { textDocument })).rejects.toMatchObject({ code: -32601 });
});
