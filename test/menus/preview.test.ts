import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { browserTest, startPreview } from '../support/browser';
import { eventually } from '../support/eventually';
import { Mod, REPOSITORY } from '../support/mod';
import { inMenu, link, tile } from './support';

const HUD = 'menus/prefabs/Canteen/hud.xml';

/** How many menu units of the bar's row are brightly coloured, in the picture that the page shows. */
function barLength(page) {
  return page.locator('canvas').evaluate((canvas) => {
    const scale = canvas.height / 960;
    const { data } = canvas.getContext('2d').getImageData(0, Math.round(138 * scale), canvas.width, 1);
    const lit = data.filter((red, at) => at % 4 === 0 && red > 240 && at / 4 > canvas.width - 410 * scale);
    return Math.round(lit.length / scale / 2) * 2;
  });
}

/** Where on the page a point of the menu is, given from the screen's right edge and its top. */
async function onPage(page, fromRight, y): Promise<[number, number]> {
  const box = await page.locator('canvas').boundingBox();
  return [box.x + box.width - (fromRight * box.height) / 960, box.y + (y * box.height) / 960];
}

browserTest('the example HUD can be changed, inspected, played and edited', async (page) => {
  const mod = new Mod();
  cpSync(join(REPOSITORY, 'examples', 'canteen-hud'), mod.root, { recursive: true });
  await page.goto((await startPreview(mod)).url);
  const value = (path) => page.getByLabel(`HUDMainMenu/${path}`, { exact: true }).last();
  await eventually(async () => Math.abs((await barLength(page)) - 255)).toBeLessThan(2);

  await page.getByRole('tab', { name: 'Script values' }).click();
  await value('_CanteenWater').fill('50');
  await eventually(() => barLength(page)).toBe(170);

  await value('_CanteenWater').press('Enter');
  for (const [typed, words] of [
    ['40,5', 'write 40.5'],
    ['abc', '"abc" is not one'],
  ]) {
    await value('_CanteenWater').fill(typed);
    await eventually(() => page.getByRole('alert').innerText()).toContain(words);
  }
  await value('_CanteenWater').fill('10');
  await eventually(() => barLength(page)).toBe(34);
  await page.keyboard.press('Escape');
  await eventually(() => barLength(page)).toBe(170);

  await page.mouse.click(...(await onPage(page, 380, 126)));
  await page.getByRole('button', { name: 'width', exact: true }).click();
  const why = page.getByLabel('Why it has this value');
  await eventually(() => why.locator('tbody td').allInnerTexts()).toEqual([
    'copy parent() width',
    '340',
    '340',
    '18',
    'mul parent() _share',
    '0.5',
    '170',
    '19',
  ]);
  expect(await why.innerText()).toMatch(
    /meter\.xml:17, included at .*hud\.xml:\d+, included at uio\/public\/Canteen\.txt:1/,
  );
  await why.getByRole('button', { name: 'parent() _share' }).click();
  await eventually(() => value('Canteen/Meter/_share').inputValue()).toBe('0.5');

  await page.getByRole('tab', { name: 'Tiles' }).click();
  await page.getByRole('treeitem', { name: 'Panel' }).click();
  await page.getByRole('button', { name: 'Play' }).click();
  await page.mouse.move(...(await onPage(page, 200, 80)));
  await eventually(() => value('Canteen/Panel/alpha').inputValue()).toBe('50');
  await page.mouse.click(...(await onPage(page, 200, 80)));
  await eventually(() => page.getByRole('treeitem', { name: 'Percent' }).innerText()).toContain('hidden');

  await page.getByRole('treeitem', { name: 'Spares' }).click();
  await eventually(() => value('Canteen/Spares/y').inputValue()).toBe('92');
  const spares = page.getByRole('treeitem', { name: 'Spare', exact: true });
  const spare = async (index, step, trait) => {
    await spares.nth(index).click();
    await page.getByText(`HUDMainMenu/Canteen/Spares/${step}`, { exact: true }).waitFor();
    return value(`Canteen/Spares/${step}/${trait}`);
  };
  for (const [index, width] of ['11', '22'].entries()) {
    await page.getByRole('treeitem', { name: 'Spares' }).click();
    // Until the server answers, the inspector is still that of the last row, and would add the template to it.
    await page.getByText('HUDMainMenu/Canteen/Spares', { exact: true }).waitFor();
    await page.getByLabel('Add a template').selectOption('CanteenSpare');
    await (await spare(index, 'Spare', 'width')).fill(width);
  }
  // The second row has the next listindex, and the inspector tells what put it there.
  expect(await page.getByLabel('Where it is').innerText()).toMatch(
    /^At 1331.67, 152, .*Canteen 1201.67, 60\s+Spares 100, 92\s+Spare 30, 0$/s,
  );

  // What the user set outlives both an edit and another screen.
  mod.write({ [HUD]: mod.text(HUD).replace('<width> 340 </width>', '<width> 200 </width><visibility/>') });
  await eventually(() => barLength(page)).toBe(100);
  expect(await page.getByRole('tab', { name: 'Findings' }).innerText()).toContain('1');
  await page.getByLabel('Screen size').selectOption('1024x768');
  await eventually(() => page.locator('canvas').getAttribute('width')).toBe('1024');
  expect(await barLength(page)).toBe(100);
  expect(await (await spare(0, 'Spare:1', 'width')).inputValue()).toBe('11');
  await page.getByLabel('Undo width').click();
  await eventually(() => value('Canteen/Spares/Spare:1/width').inputValue()).toBe('26');
  await page.getByRole('button', { name: 'Remove this row' }).click();
  await eventually(() => spares.count()).toBe(1);
  expect(await (await spare(0, 'Spare', 'width')).inputValue()).toBe('22');
  expect(await value('Canteen/Spares/Spare/listindex').inputValue()).toBe('0');

  await page.getByRole('button', { name: 'Reset' }).click();
  await eventually(() => barLength(page)).toBe(150);
});

browserTest('hidden tiles can be revealed, and names stay text', async (page) => {
  const name = "<img src=x onerror='alert(1)'";
  const image = '<visible>0</visible><filename>solid.dds</filename><width>500</width><height>500</height>';
  const mod = new Mod({ 'menus/a.xml': `<menu name="M"><image name="${name}">${image}</image></menu>` });
  const { url } = await startPreview(mod);
  await page.goto(url);
  const red = () =>
    page.locator('canvas').evaluate((canvas) => canvas.getContext('2d').getImageData(9, 9, 1, 1).data[0]);
  await eventually(red).toBe(46);
  await page.getByText('1 tile is hidden.').waitFor();
  await page.getByLabel('Reveal hidden').check();
  await eventually(red).toBe(151);
  expect(await page.getByRole('treeitem').last().innerText()).toContain(name);

  const post = (data) => page.request.post(`${url}api/menu-xml/act`, { data });
  const selection = { tile: '', trait: '' };
  const refused = [
    {},
    { menu: '../a.xml', action: { kind: 'look' }, selection },
    { menu: 'menus/a.xml', action: { kind: 'set', path: 5 }, selection },
  ];
  for (const data of refused) expect((await post(data)).status()).toBe(400);
});

browserTest('the picture follows from the values alone, and the page keeps its place', async (page) => {
  const visible = `${link('copy', 'Gone', 'visible')}\n${link('and', 'me()', '_on')}\n${link('or', 'me()', 'vissible')}`;
  const x = `<copy>123456.5</copy>${link('mul', 'sibling(ARatherLongNameForATile)', '_aRatherLongNameForATrait')}`;
  const map = tile('image', 'Map', { _on: 1, visible, x, filename: 'solid.dds', width: 500, height: 500 });
  const second = inMenu(map + tile('rect', 'ARatherLongNameForATile', { _aRatherLongNameForATrait: 0 }));
  const first = inMenu('<wdith>1</wdith>\n');
  const mod = new Mod({ 'menus/a.xml': first, 'menus/b.xml': second, 'menus/c.xml': first });
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto((await startPreview(mod)).url);
  await page.getByLabel('Screen size').selectOption('1024x768');
  await page.getByText('No tile has a text or an image').waitFor();
  await page.getByLabel('Menu', { exact: true }).selectOption({ label: 'b.xml' });
  await page.getByRole('treeitem', { name: 'Map' }).click();
  expect(await page.getByLabel('Screen size').inputValue()).toBe('1024x768');

  await page.getByRole('button', { name: 'visible', exact: true }).click();
  const why = page.getByLabel('Why it has this value');
  await eventually(() => why.innerText()).toMatch(/earlier value.*dropped: Gone finds no tile.*no trait vissible/s);
  await page.reload();
  await why.waitFor();

  await page.getByRole('tab', { name: 'Script values' }).click();
  const input = (path) => page.getByRole('tabpanel').getByLabel(path, { exact: true });
  const blank = page.getByText('Nothing of this menu is on screen');
  await input('M/Map/_on').fill('0');
  await blank.waitFor();
  await page.getByText('Hidden by').waitFor();
  await input('M/Map/_on').fill('1');
  await blank.waitFor({ state: 'detached' });
  await input('M/ARatherLongNameForATile/_aRatherLongNameForATrait').fill('1');
  await page.getByText('1 tile is off the screen.').waitFor();

  await page.getByRole('button', { name: 'x', exact: true }).click();
  const linesOf = (cell) => {
    const range = document.createRange();
    range.selectNodeContents(cell);
    return range.getClientRects().length;
  };
  expect(await why.getByRole('cell', { name: '123456.5' }).last().evaluate(linesOf)).toBe(1);

  mod.write({ 'menus/c.xml': `\n${first.replace('</menu>', '<hieght>1</hieght></menu>')}` });
  await page.getByRole('tab', { name: 'Findings' }).click();
  await eventually(() => page.locator('.findings :is(h3, .place)').allInnerTexts()).toEqual([
    'New since the preview started',
    'menus/c.xml:3',
    'In this menu',
    'menus/b.xml:1',
    'menus/b.xml:3',
    'Elsewhere in the mod',
    'menus/a.xml:1',
    'menus/c.xml:2',
  ]);

  mod.write({ 'menus/b.xml': second.replace('</image>', '').replace('<image', '\n  <image') });
  await page.getByText('Map has no end tag').waitFor();
});
