import { expect, test } from 'vitest';
import { Editor } from './editor';
import { BIG_CAMP, CAMP, DOOR, HOLD, MODS, OVERSEER, TRIP } from './mods';

const editor = new Editor(MODS);
const plain = new Editor(MODS, { capabilities: {}, workspace: 'Sky' });
const code = (text) => `\`\`\`papyrus\n${text}\n\`\`\``;

test.each([
  [
    TRIP,
    'Base.ig‸nite',
    `${code('Bool Function Ignite(Actor who, Int logCount = 1)')}\n\nStarts the fire.\n\nFrom Camp.`,
  ],
  [
    CAMP,
    'Burn‸Time',
    `${code('Float Function BurnTime(Bool wet = false)')}\n\nHow long it burns,  \nin \\*seconds\\*.\n\nFrom Kindling.`,
  ],
  [
    BIG_CAMP,
    'Function Ig‸nite',
    `${code('Bool Function Ignite(Actor who, Int logCount = 1)')}\n\nStarts the fire.\n\nOverrides the one in Camp.`,
  ],
  [
    TRIP,
    'Ca‸mp Property',
    `${code('Scriptname Camp extends ObjectReference')}\n\nA place to rest.\n\nExtends ObjectReference, Form.`,
  ],
  [CAMP, 'war‸mth =', code('Float warmth')],
  [OVERSEER, 'mi‸ne.digits', code('Code mine')],
  [DOOR, 'Find‸Struct', code('Int Function FindStruct(String asVarName, Var akElement, Int aiStartIndex = 0)')],
])('hover in %s on %s', async (file, context, markdown) => {
  expect((await editor.send('textDocument/hover', editor.point(file, context))).contents.value).toBe(markdown);
});

test('hover works on a line that does not parse, and not in a comment', async () => {
  const ask = (line) =>
    editor.send('textDocument/hover', editor.type(TRIP, `Scriptname Trip\nFunction F(Camp c)\n${line}\nEndFunction`));
  expect((await ask('If c.Lo‸gs > ')).contents.value).toContain('Int Property Logs');
  expect(await ask('; c.Lo‸gs')).toBeNull();
  editor.close(TRIP);
});

test.each([
  [TRIP, '🔥" + Base.Lo‸gs', 'Camp.psc:4 Logs'],
  [TRIP, 'log‸Count = 5', 'Camp.psc:9 logCount'],
  [TRIP, 'Ca‸mp.Cost', 'Camp.psc:1 Camp'],
  [BIG_CAMP, 'Parent.Ignite(who‸, Logs', 'BigCamp.psc:3 who'],
  [BIG_CAMP, 'Function Ig‸nite', 'Camp.psc:9 Ignite'],
  [BIG_CAMP, 'Par‸ent.', 'Camp.psc:1 Camp'],
  [CAMP, 'BurnTime‸(', 'Kindling.psc:6 BurnTime'],
  [CAMP, 'GotoState("Bur‸ning', 'Camp.psc:25 Burning'],
  [OVERSEER, 'new Vault:Door:Co‸de', 'Door.psc:3 Code'],
  [OVERSEER, 'new Vault:Do‸or:Code', 'Door.psc:1 Vault:Door'],
  [OVERSEER, 'Door.Ope‸ned(', 'Door.psc:8 Opened'],
  [HOLD, 'LockGuard Cargo‸Guard', 'Hold.psc:3 CargoGuard'],
])('the definition from %s at %s', async (file, context, place) => {
  const locations = await editor.send('textDocument/definition', editor.point(file, context));
  expect(locations.map((location) => editor.describe(location))).toEqual([place]);
});

test('with no game installed, a definition in the engine opens its declarations, which lead on', async () => {
  const [location] = await editor.send('textDocument/definition', editor.point(CAMP, 'Is‸Sneaking'));
  expect(editor.describe(location)).toMatch(/^Actor\.psc:\d+ IsSneaking$/);
  const actor = '.cache/sedge/built-in/skyrim/Actor.psc';
  const [parent] = await editor.send('textDocument/definition', editor.point(actor, 'extends Object‸Reference'));
  expect(editor.describe(parent)).toBe('ObjectReference.psc:1 ObjectReference');
  expect(await editor.findings(actor)).toEqual([]);
});

async function references(file, context, includeDeclaration) {
  const locations = await editor.send('textDocument/references', {
    ...editor.point(file, context),
    context: { includeDeclaration },
  });
  return locations.map((location) => editor.describe(location)).sort();
}

test('references reach closed files, overrides and states, in any case, past non-ASCII text and CRLF', async () => {
  editor.closeAll();
  expect(await references(CAMP, 'Lo‸gs -=', false)).toEqual([
    'BigCamp.psc:4 Logs',
    'Camp.psc:11 Logs',
    'Trip.psc:6 Logs',
  ]);
  expect(await references(CAMP, 'Ig‸nite(akActionRef', true)).toEqual([
    'BigCamp.psc:3 Ignite',
    'BigCamp.psc:4 Ignite',
    'Camp.psc:22 Ignite',
    'Camp.psc:26 Ignite',
    'Camp.psc:9 Ignite',
    'Trip.psc:7 ignite',
  ]);
  expect(await references(CAMP, 'Burn‸Time', true)).toEqual(['Camp.psc:12 BurnTime', 'Kindling.psc:6 BurnTime']);
});

test('highlights tell writes from reads, and keep to the block', async () => {
  const body = 'If True\nInt n‸ = 1\nn += n\nElse\nInt n\nEndIf';
  const at = editor.type('Sky/Source/Scripts/Draft.psc', `Scriptname Draft\nFunction F()\n${body}\nEndFunction`);
  const found = await editor.send('textDocument/documentHighlight', at);
  expect(found.map(({ range: { start }, kind }) => [start.line, start.character, kind])).toEqual([
    [3, 4, 3],
    [4, 0, 3],
    [4, 5, 2],
  ]);
});

test('the outline nests, and each range is the whole declaration', async () => {
  const lines = ({ name, range, children }, depth = 0) => [
    `${' '.repeat(depth)}${name} ${range.start.line + 1}-${range.end.line + 1}`,
    ...children.flatMap((child) => lines(child, depth + 1)),
  ];
  const outline = async (file) => lines((await editor.send('textDocument/documentSymbol', editor.type(file)))[0]);
  expect(await outline(DOOR)).toEqual([
    'Vault:Door 1-19',
    ' Code 3-6',
    '  digits 4-4',
    '  owner 5-5',
    ' Opened 8-8',
    ' Settings 10-12',
    '  Codes 11-11',
    ' Unseal 14-18',
  ]);
  expect((await outline(CAMP)).slice(-3)).toEqual([' OnActivate 21-23', ' Burning 25-32', '  Ignite 26-31']);
});

test('blocks fold up to their closing words', async () => {
  const ranges = await editor.send('textDocument/foldingRange', editor.type(HOLD));
  expect(ranges.map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`)).toEqual(['6-9', '7-8']);
});

test('the symbols of a mod can be searched before any file is open', async () => {
  const symbols = await plain.send('workspace/symbol', { query: 'fst' });
  expect(symbols.map(({ containerName, location }) => `${containerName} ${plain.describe(location)}`)).toEqual([
    'BigCamp BigCamp.psc:7 Feast',
  ]);
});

test('a client that can do little gets plain text, flat symbols and no snippets', async () => {
  const { contents } = await plain.send('textDocument/hover', plain.point(CAMP, 'Lo‸gs -='));
  expect(contents).toEqual({ kind: 'plaintext', value: 'Int Property Logs = 3 Auto\n\nHow much wood is left.' });
  const symbols = await plain.send('textDocument/documentSymbol', plain.type(BIG_CAMP));
  expect(symbols.map(({ name, containerName }) => [name, containerName])).toEqual([
    ['BigCamp', undefined],
    ['Ignite', 'BigCamp'],
    ['Feast', 'BigCamp'],
  ]);
  const { items } = await plain.send(
    'textDocument/completion',
    plain.type(BIG_CAMP, 'Scriptname BigCamp extends Camp\nEvent ‸'),
  );
  expect(items.find(({ label }) => label === 'OnLoad').insertText).toBe('OnLoad()');
});

test('names are coloured by what they stand for', async () => {
  const { tokenTypes, tokenModifiers } = (await editor.initialized).capabilities.semanticTokensProvider.legend;
  const at = editor.type(TRIP);
  const { data } = await editor.send('textDocument/semanticTokens/full', at);
  const tokens = [];
  for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
    const [lines, characters, length, type, bits] = data.slice(index, index + 5);
    line += lines;
    character = lines > 0 ? characters : character + characters;
    const range = { start: { line, character }, end: { line, character: character + length } };
    const modifiers = tokenModifiers.filter((_, bit) => bits & (1 << bit));
    tokens.push([editor.textAt({ ...at.textDocument, range }), tokenTypes[type], ...modifiers].join(' '));
  }
  expect(tokens.slice(0, 11)).toEqual([
    'Trip class declaration',
    'Quest class defaultLibrary',
    'Camp class',
    'Base property declaration',
    'Rest method declaration',
    'Debug class defaultLibrary',
    'Trace function static defaultLibrary',
    'Base property',
    'Logs property',
    'Camp class',
    'Cost function static',
  ]);
});

test('the assembly view is of the unsaved text, or says why there is none', async () => {
  const ask = (body) =>
    editor.send('sedge/assembly', editor.type(HOLD, `Scriptname Hold\nInt Function F(Int a)\n${body}\nEndFunction`));
  expect(await ask('Return a * 77')).toMatch(/IMultiply \S+ a 77/i);
  await expect(ask('Return b')).rejects.toThrow('line 3, there is no variable or property b');
});
