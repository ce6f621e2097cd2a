// Run with: node --test examples/canteen-hud/hud.test.mjs
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { loadMenuXml } from 'sedge';

const HUD = fileURLToPath(new URL('menus/prefabs/Canteen/hud.xml', import.meta.url));

test('the bar follows the water, and warns when it is low', () => {
  const hud = loadMenuXml(HUD);
  hud.set('HUDMainMenu/_CanteenWater', 20);
  assert.equal(hud.get('HUDMainMenu/Canteen/Meter/Fill/width'), 68);
  assert.equal(hud.get('HUDMainMenu/Canteen/Status/string'), 'Water low');
});

test('the meter stays on a narrow screen', () => {
  const hud = loadMenuXml(HUD, { screen: { width: 1024, height: 768 } });
  const { x, width } = hud.layout('HUDMainMenu/Canteen/Meter');
  assert.ok(x + width < hud.get('screen/width'));
});

test('spare bottles line up', () => {
  const hud = loadMenuXml(HUD);
  const spares = [0, 1].map(() => hud.instantiate('HUDMainMenu/Canteen/Spares', 'CanteenSpare'));
  assert.equal(hud.layout(spares[1]).x - hud.layout(spares[0]).x, 30);
});
