import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tokenize } from '../../src/menus/syntax/tokens';
import { SourceFile } from '../../src/text/source-file';
import { holds } from '../support/property';
import { check, inMenu, link, load, loadFile, tile } from './support';

describe('what the games tolerate', () => {
  test.each([
    ['names in any case', '<X>5</x>'],
    ['dashes in a comment', '<!-- a -- b ---><x>5</x>'],
    ['a comment inside a value', '<x> <!-- was 4 --> 5 <!-- <y>1</y> --></x>'],
    ['a bare ampersand', '<_t>this & that</_t><x>5</x>'],
    ['attributes without quotes', '<y>5</y><x><copy src=me() trait=y /></x>'],
    ['space in a tag', '<y>5</y>< x ><copy\n\tsrc = "me()"  trait= "y" ></copy></x >'],
    ['a value as an attribute', '<x value="5"/>'],
    ["another tile's end tag", '<image name="a"></rect><x>5</x>'],
    ["another trait's end tag after operators", '<x><copy>5</copy></y>'],
    ['text between traits', 'note <x>5</x> note'],
    ['a number with a tail', '<x>5.0.1-</x>'],
    ['a plus in a custom name', '<_a+b>5</_a+b><x><copy src="me()" trait="_A+B"/></x>'],
  ])('%s', (_, content) => {
    const menu = load(content);
    expect([menu.get('x'), menu.findings]).toEqual([5, []]);
  });

  test('only the Fallouts tidy the space in a value, and lose the text of a number', () => {
    const content = '<_t> a  b\r\n\tc </_t><text name="t"><string>7</string></text>';
    expect(['_t', 't/string'].map(load(content).get)).toEqual(['a bc', 7]);
    expect(['_t', 't/string'].map(load(content, { game: 'oblivion' }).get)).toEqual(['a  b\r\n\tc', '7']);
  });

  test('anything can come before the first tag', () => {
    expect(loadFile(`-> notes ${inMenu('')}`).findings).toEqual([]);
  });

  test('a no-break space is not trimmed', () => {
    expect(['_a', '_b'].map(load('<_a> a\xa0 </_a><_b>\xa0<!-- --></_b>').get)).toEqual(['a\xa0', '\xa0']);
  });

  test('the operators inside an unknown one apply to the trait', () => {
    expect(load('<x><copy>1</copy><onlynotif><copy>2</copy></onlynotif></x>').get('x')).toBe(2);
  });

  test('a constant with the wrong end tag is lost', () => {
    expect(['x', 'y', 'width'].map(load('<x>5</y><y><copy>1</copy><add>2</sub></y><width>3</width>').get)).toEqual([
      0, 1, 3,
    ]);
  });

  test('a tile with no name is skipped, and its end tag closes the tile around it', () => {
    expect(['a/x', 'y'].map(load('<rect name="a"><rect><x>1</x></rect><y>2</y>').get)).toEqual([1, 2]);
  });
});

describe('includes', () => {
  test('are text, found in any case and with either slash', () => {
    const files = {
      'menus/prefabs/Mod/open.xml': '<rect name="a"><x><include src="mod/SUM.xml"/>',
      'menus/prefabs/Mod/sum.xml': '<copy>2</copy><add>3</add>',
      'menus/shared.xml': '<y>4</y>',
    };
    const menu = load(
      '<include src="MOD\\open.xml" /><mul>2</mul></x><include src="..\\shared.xml"></include></rect>',
      { files },
    );
    expect([menu.get('a/x'), menu.get('a/y'), menu.findings]).toEqual([10, 4, []]);
  });

  test('a value keeps its file and line through prefabs and templates', () => {
    const files = {
      'menus/prefabs/outer.xml': '\n<include src="inner.xml"/>',
      'menus/prefabs/inner.xml': '\n\n<x>&true;</x>',
    };
    const menu = load('<template name="T"><rect name="a"><include src="outer.xml"/></rect></template>', { files });
    const { place, inclusion } = menu.add('M', 'T')[0].traits.get('x').definition;
    const shown = [place, inclusion.place, inclusion.outer.place].map(
      ({ source, start }) => `${source.path}:${source.lineAt(start)}`,
    );
    expect(shown).toEqual(['menus/prefabs/inner.xml:3', 'menus/prefabs/outer.xml:2', 'menus/main.xml:1']);
  });

  test('that multiply without bound are refused', () => {
    const level = (n) => [`menus/prefabs/p${n}.xml`, n < 40 ? `<include src="p${n + 1}.xml"/>`.repeat(2) : ''];
    const files = Object.fromEntries(Array.from({ length: 41 }, (_, n) => level(n)));
    expect(() => load('<include src="p0.xml"/>', { files })).toThrow(
      'menus/main.xml: the includes multiply to more than 500000 tags',
    );
  });

  test('that multiply one long text are refused', () => {
    const files = { 'menus/prefabs/a.xml': `<_t>${'a'.repeat(1 << 20)}</_t>` };
    expect(() => load('<include src="a.xml"/>'.repeat(40), { files })).toThrow('more than 32 MB');
  });

  test('and tiles cannot nest without bound', () => {
    expect(() => load(`<rect name="${'a'.repeat(900)}">`.repeat(3))).toThrow('longer than 2000 characters');
    const files = Object.fromEntries(
      Array.from({ length: 120 }, (_, n) => [`menus/prefabs/p${n}.xml`, `<include src="p${n + 1}.xml"/>`]),
    );
    expect(() => load('<include src="p0.xml"/>', { files })).toThrow('includes are nested more than 100 deep');
    expect(() => load('<rect name="a">'.repeat(5000))).toThrow('tiles are nested more than 200 deep');
    expect(load(`<x>${'<add>'.repeat(20_000)}<add>1</add>${'</add>'.repeat(20_000)}</x>`).get('x')).toBe(1);
  });
});

describe("UIO's injections", () => {
  const PART = { 'menus/prefabs/Mod/part.xml': tile('rect', 'part', { x: link('copy', 'parent()', 'x') }) };
  const HUD = tile('menu', 'HUDMainMenu', { x: 1 }, tile('rect', 'Box', { x: 2 }, tile('rect', 'own')));
  const injected = (list, files = {}, options = {}) =>
    loadFile(HUD, { files: { ...PART, 'uio/public/mod.txt': list, ...files }, ...options });
  const names = (menu) =>
    menu
      .tile('HUDMainMenu')
      .family()
      .map(({ name }) => name)
      .join(' ');

  test('go at the end of the menu, or of a named tile, once', () => {
    expect(injected('Mod\\part.xml::HUDMainMenu\ntrue').get('part/x')).toBe(1);
    const twice = '; a remark\r\nmod/part.xml::hudmainmenu::box\r\ntrue\r\n\r\nMod\\part.xml::@main.xml::Box\r\ntrue';
    expect(names(injected(twice))).toBe('HUDMainMenu Box own part');
    expect(injected(twice).get('Box/part/x')).toBe(2);
  });

  test('replace an include of the same file, and can extend a prefab', () => {
    const files = {
      'menus/main.xml': '<menu name="HUDMainMenu"><include src="Mod\\part.xml"/><include src="more.xml"/></menu>',
      'menus/prefabs/more.xml': tile('rect', 'more'),
    };
    expect(names(injected('Mod\\part.xml::HUDMainMenu\ntrue', files))).toBe('HUDMainMenu more part');
    expect(names(injected('Mod\\part.xml::@prefabs\\more.xml\ntrue', files))).toBe('HUDMainMenu part more part');
  });

  test.each([
    ['false', false],
    ['?My Mod.esp', true],
    ['!?Other.esp && #Mod\\part.xml', true],
    ['darn || vui+ || ohud', false],
    ['(darn || true) && !ohud', true],
    ['(darn && true) || true', true],
    ['darn && true || true', false],
  ])('the condition %s is %s', (condition, isMet) => {
    expect(names(injected(`Mod\\part.xml::HUDMainMenu\n${condition}`, { 'My Mod.esp': '' })).endsWith('part')).toBe(
      isMet,
    );
  });

  test("an injected file opens inside its menu, or in a stand-in if that is the game's", () => {
    const files = {
      ...PART,
      'uio/supported.txt': 'Mod\\part.xml::HUDMainMenu::Box\ntrue\nOther\\mod.xml::HUDMainMenu\ntrue',
    };
    const open = 'menus/prefabs/Mod/part.xml';
    const alone = loadFile(undefined, { files, open });
    expect([names(alone), alone.findings]).toEqual(['HUDMainMenu Box part', []]);
    expect(
      loadFile(undefined, { files: { ...files, 'menus/main/hud_main_menu.xml': HUD }, open }).get('Box/part/x'),
    ).toBe(2);
  });

  test('Oblivion has none', () => {
    expect(names(injected('Mod\\part.xml::HUDMainMenu\ntrue', {}, { game: 'oblivion' }))).toBe('HUDMainMenu Box own');
  });
});

describe('any text', () => {
  const pieces = `< > </ /> = " <!-- --> & <x> </x> <_a_> </_a_> <copy> </copy> <add> </add> <rect name="a"> </rect> <template name="t">
    </template> <include src="a.xml"/> <copy src="sibling()" trait="x"/> <add src="a" trait="_a_"/> <text name="t"> <string> 1 a &true; <no> </no>`;
  const soup = fc
    .array(
      fc.oneof(
        fc.constantFrom(
          ' ',
          '\n',
          ...pieces.split(/(?<!name|src|trait|rect|template|include|copy|add|text|\)"|"a")\s+/),
        ),
        fc.string({ maxLength: 2 }),
      ),
      { maxLength: 40 },
    )
    .map((parts) => parts.join(''));

  test('is cut into tokens that lie within it', () => {
    const property = fc.property(soup, (text) => {
      for (const { start, end } of tokenize(new SourceFile('a', text)))
        expect(start >= 0 && start < end && end <= text.length).toBe(true);
    });
    holds(property, 500);
  });

  test('is checked without an exception, as a menu, a prefab or a list of injections', () => {
    const property = fc.property(soup, soup, fc.constantFrom('oblivion', 'newvegas'), (menu, prefab, game) => {
      const files = { 'menus/prefabs/a.xml': prefab, 'uio/public/a.txt': `a.xml::@main.xml::a\n${prefab}\n${menu}` };
      for (const finding of check(inMenu(menu), { game, files }))
        expect(finding).toMatch(/^\w+\.\w+:[1-9]\d* (?:error|warning) [a-z-]+: ./);
    });
    holds(property, 500);
  });

  test('means the same with comments and line ends between its tags', () => {
    const tags = [
      '<rect name="a">',
      '<x>',
      '<copy>',
      '4',
      '</copy>',
      link('mul', 'me()', 'y'),
      '</x>',
      '<y>',
      '2',
      '</y>',
      '</rect>',
    ];
    const gaps = fc.array(fc.constantFrom('', ' ', '\r\n\t', '<!-- <x>1</x> -->', '<!---->'), {
      minLength: tags.length,
      maxLength: tags.length,
    });
    holds(fc.property(gaps, (between) => load(tags.map((tag, at) => tag + between[at]).join('')).get('a/x') === 8));
  });
});
