import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Mod } from '../support/mod';
import { readText, repositoryPath, textsUnder } from '../support/repository';

/**
 * A page's blocks are taken in order, in one empty folder. One marked `file=PATH` is written there, one marked `diff`
 * with a file changes it, and in a `console` block each `$ ` line is run and must print the lines after it.
 */
function blocksOf(text: string) {
  return Array.from(text.matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```$/gms), ([, language, file, content]) => ({
    language,
    file,
    content,
  }));
}

/** `…` stands for any text, and times differ from run to run. */
function pattern(expected: string) {
  const literal = expected.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${literal.replace(/\d+ ms/g, '\\d+ ms').replace(/…\n?/g, '.*?')}$`, 's');
}

function patched(text: string, diff: string) {
  const side = (dropped) => diff.replace(new RegExp(`^[${dropped}].*\n`, 'gm'), '').replace(/^./gm, '');
  expect(text).toContain(side('+'));
  return text.replace(side('+'), () => side('-'));
}

const pages = [...textsUnder('docs', '.md')].filter(({ text }) => text.includes('```console'));

test('some pages have examples', () => expect(pages.length).toBeGreaterThan(1));

test.each(pages)('the examples of $name do what the page says', ({ text }) => {
  const mod = new Mod();
  let cwd = '';
  for (const { language, file, content } of blocksOf(text)) {
    const path = `${cwd}/${file}`;
    if (file) mod.write({ [path]: language === 'diff' ? patched(mod.text(path), content) : content });
    for (const step of language === 'console' ? content.split(/^\$ /m).slice(1) : []) {
      const [line] = step.split('\n');
      const [program, ...words] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
      if (program === 'cd') cwd += `/${words[0]}`;
      if (program === 'cd') continue;
      const { out, errors } = mod.run(words, { cwd });
      expect([program, (out + errors).replaceAll(`<mod>${cwd}/`, '')], line).toEqual([
        'sedge',
        expect.stringMatching(pattern(step.slice(line.length + 1))),
      ]);
    }
  }
});

test("the README's test is one of the example's", () => {
  const shown = blocksOf(readText('README.md')).find(({ language }) => language === 'papyrus');
  expect(readText('examples/toll-bridge/Tests/TollBridgeTest.psc')).toContain(shown.content);
});

test('every link of the docs leads to a file, and to a heading of it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const broken = [
    'README.md',
    'CONTRIBUTING.md',
    ...textsUnder('docs', '.md').map(({ name }) => `docs/${name}`),
  ].flatMap((page) =>
    Array.from(readText(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        if (!existsSync(repositoryPath(target))) return true;
        return (
          anchor &&
          !readText(target)
            .match(/(?<=^#+ ).*/gm)
            .map(anchorOf)
            .includes(anchor)
        );
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});
