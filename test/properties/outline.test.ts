import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gameNamed } from '../../src/games/games';
import { ImportedScript } from '../../src/papyrus/semantics/imported-script';
import { Lexicon } from '../../src/papyrus/syntax/lexicon';
import { Outline } from '../../src/papyrus/syntax/outline';
import { parseScript } from '../../src/papyrus/syntax/parser';
import { Reporter } from '../../src/text/reporter';
import { SourceFile } from '../../src/text/source-file';
import { holds } from '../support/property';
import { GAME_IDS } from '../support/scripts';

// Few names, so that they meet: in two states, twice in one, and as a property's accessors. Some hold keywords.
const NAMES = ['Fire', 'get', 'Set', 'stateOf', 'my_function', 'endStated', 'Property_', 'autoLit'];
const name = fc.constantFrom(...NAMES);
const type = fc.constantFrom(['Int'], ['Actor'], ['String', '[', ']'], ['eventful']);
const TEXT = ['""', '"Function Ghost()"', '";/"', '"{"', '"\\" auto"', '"\\\\"', '"é"'];
const text = fc.constantFrom(...TEXT);
const optional = (part) => fc.oneof(fc.constant([]), part);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (part instanceof fc.Arbitrary ? part : fc.constant(part)))).map((all) => all.flat());
const several = (part, maxLength) => fc.array(part, { maxLength }).map((all) => all.flat());

const doc = optional(fc.constantFrom('{}', '{\nEndFunction\nInt Property Ghost Auto ;/ " }').map((all) => [all, '\n']));
const parameters = joined('(', optional(joined('String', 's', '=', text, ',', type, 'other')), ')');
const body = several(fc.oneof(joined('s', '=', text, '\n'), joined(name, '(', ')', '\n')), 2);
const fn = fc.oneof(
  joined(optional(type), 'Function', name, parameters, '\n', doc, body, 'EndFunction', '\n'),
  joined(optional(type), 'Function', name, parameters, 'Native', '\n', doc),
  joined('Event', name, parameters, '\n', doc, body, 'EndEvent', '\n'),
);
const getter = joined('Int', 'Function', 'Get', '(', ')', '\n', body, 'EndFunction', '\n');
const setter = joined('Function', 'Set', '(', 'Int', 'n', ')', '\n', 'EndFunction', '\n');
const flags = fc.constantFrom(['Auto'], ['AutoReadOnly'], ['Auto', 'Hidden']);
const property = fc.oneof(
  joined(type, 'Property', name, optional(joined('=', text)), flags, '\n', doc),
  joined(type, 'Property', name, '\n', doc, getter, optional(setter), 'EndProperty', '\n'),
);
const declarations = [
  fn,
  property,
  joined(type, name, optional(joined('=', text)), '\n'),
  joined(optional(fc.constant(['Auto'])), 'State', name, '\n', several(fn, 2), 'EndState', '\n'),
];
const laterDeclarations = [
  joined('Event', 'Actor', '.', name, parameters, '\n', 'EndEvent', '\n'),
  joined('Camp', ':', 'Tent', 'Function', name, parameters, 'Native', '\n'),
  joined('Struct', name, '\n', 'Int', name, '\n', 'EndStruct', '\n'),
  joined('Group', name, '\n', property, 'EndGroup', '\n'),
];

const SPACES = [' ', ' ', '\t', '\f', ' \f ', '\\\n', '\\ \t\n', ';/ /;', ';/\nEvent Ghost()\n" {/;'];
const LINE_ENDS = ['\n', '\n', '\n\n', '\n\f\n', '; Function Ghost() ;/\n', '; \\\n', ';{\n', ';"\n'];
const layout = fc.record({
  choices: fc.array(fc.nat(), { minLength: 7, maxLength: 23 }),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'),
  isUpperCase: fc.boolean(),
});

/** Puts whatever the scanner skips before each token, or nothing where two tokens cannot run together. */
function layOut(tokens, { choices, lineEnd, isUpperCase }) {
  const pieces = tokens.map((token, index) => {
    const choice = choices[index % choices.length];
    if (token === '\n') return LINE_ENDS[choice % LINE_ENDS.length];
    const needsSpace = /\w$/.test(tokens[index - 1] ?? '') && /^\w/.test(token);
    return (needsSpace || choice % 2 ? SPACES[(choice >> 1) % SPACES.length] : '') + token;
  });
  const whole = pieces.join('').replaceAll('\n', lineEnd);
  return isUpperCase ? whole.toUpperCase() : whole;
}

/** An import's declaration is parsed apart from its file, so it lacks places, bodies, documentation and its group. */
const signature = (node) =>
  JSON.stringify(node, (key, value) =>
    ['start', 'end', 'at', 'body', 'doc', 'group'].includes(key) ? undefined : value,
  );

test.each(GAME_IDS)('the outline of an import finds just what the parser finds: %s', (game) => {
  const lexicon = new Lexicon(gameNamed(game).syntax);
  const declaration = fc.oneof(...declarations, ...(lexicon.syntax.extended ? laterDeclarations : []));
  const script = joined('Scriptname', 'Lib', '\n', doc, several(declaration, 6));
  holds(
    fc.property(script, layout, (tokens, chosen) => {
      const source = new SourceFile('Lib.psc', layOut(tokens, chosen));
      const reporter = new Reporter(source);
      const { functions, properties } = parseScript(reporter, lexicon, 'bodies');
      expect(reporter.diagnostics).toEqual([]);
      const imported = new ImportedScript(source, lexicon);
      for (const key of [...NAMES, 'Ghost'].map((each) => each.toLowerCase())) {
        const parsed = (nodes) => signature(nodes.find((node) => node.name.key === key && !node.sender));
        expect(signature(imported.findFunction(key))).toBe(parsed(functions));
        expect(signature(imported.findProperty(key))).toBe(parsed(properties));
      }
      // An incremental build trusts this text to change whenever a declaration does.
      const visible = new Outline(source.text).visibleText().toLowerCase();
      for (const { name } of [...functions, ...properties]) expect(visible).toContain(name.key);
    }),
    250,
  );
});
