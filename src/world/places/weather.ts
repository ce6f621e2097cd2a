import { WEATHER as WEATHER_RECORD } from '../../plugin/types/places';
import { type Feature, Hook } from '../core/feature';
import { globals, methods } from '../core/natives';
import type { Form } from '../core/objects';
import type { WorldPart } from '../core/part';
import { Part } from '../core/part';
import type { World } from '../core/world';
import { cellOf } from './placement';
import { CELL } from './spaces';

/** By classification. */
const WEATHER_KINDS: readonly string[] = ['Pleasant', 'Cloudy', 'Rainy', 'Snowy'];
const UNCLASSIFIED = -1;
const SKY_MODES = { interior: 1, full: 3 };

/** `natural` is what the sky goes back to when an override is released. */
const SKY: WorldPart<{ current: Form | null; outgoing: Form | null; natural: Form | null }> = new Part('sky', () => ({
  current: null,
  outgoing: null,
  natural: null,
}));

export const CLASSIFICATION: Part<Form, number> = new Part('weather classification', () => UNCLASSIFIED);

export function classificationOf(weather: Form): number {
  const { pleasant, cloudy, rainy, snowy } = weather.as(WEATHER_RECORD) ?? {};
  return CLASSIFICATION.peek(weather) ?? [pleasant, cloudy, rainy, snowy].indexOf(true);
}

/** Every kind is at hand: one that no plugin has is made up. */
export function findWeather(world: World, classification: number): Form | undefined {
  const { forms, plugins } = world;
  const kind = WEATHER_KINDS[classification];
  if (!kind) return undefined;
  const listed = forms.findAll(plugins.loadOrder.recordsOf(WEATHER_RECORD.signature).map(({ form }) => form));
  const found = listed.find((weather) => classificationOf(weather) === classification);
  if (found) return found;
  const made = forms.findByEditorId(`Sedge${kind}Weather`) ?? forms.create('Weather', `Sedge${kind}Weather`);
  CLASSIFICATION.set(made, classification);
  return made;
}

export function currentWeather(world: World): Form | undefined {
  return SKY.peek(world)?.current ?? findWeather(world, 0);
}

export const WEATHER_CHANGED: Hook<[world: World, before: Form | null, after: Form]> = new Hook();

/** The change takes no time. */
export function setWeather(world: World, weather: Form, overrides: boolean): void {
  const sky = SKY.of(world);
  const before = currentWeather(world) ?? null;
  if (before !== weather) sky.outgoing = before;
  sky.natural = overrides ? (sky.natural ?? before) : null;
  sky.current = weather;
  if (before !== weather) WEATHER_CHANGED.call(world, world, before, weather);
}

export const WEATHER: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('Weather', {
      GetClassification: (_, weather) => classificationOf(weather),
      SetActive: setWeather,
      ForceActive: setWeather,
    }),
    ...globals('Weather', {
      GetCurrentWeather: currentWeather,
      GetOutgoingWeather: (world) => SKY.peek(world)?.outgoing,
      GetCurrentWeatherTransition: () => 1,
      FindWeather: findWeather,
      ReleaseOverride(world) {
        const natural = SKY.peek(world)?.natural;
        if (natural) setWeather(world, natural, false);
      },
      GetSkyMode: ({ player }) => (CELL.of(cellOf(player)).worldSpace ? SKY_MODES.full : SKY_MODES.interior),
    }),
  ],
};
