// The condition functions about where things are. While a location alias is filled, their subject is a location.

import { CELL as CELL_RECORD } from '../../plugin/types/places';
import { about, type ConditionSource, general, like, using } from '../core/condition-functions';
import type { Feature } from '../core/feature';
import { AliasObject, type Form, heldBy } from '../core/objects';
import { isAmong } from '../forms/conditions';
import { spread } from '../forms/form-lists';
import { keywordsOf } from '../forms/keywords';
import { editorLocationOf, withParents } from './locations';
import { cellOf, distanceBetween, editorPlacement, locationOf, PLACEMENT, positionOf } from './placement';
import { CELL, spaceOf } from './spaces';
import { classificationOf, currentWeather } from './weather';

type Named = Form | AliasObject | null;

const AXES = 'XYZ';

/** Many functions have a twin that takes an alias. */
function formIn(named: Named): Form | null {
  return named instanceof AliasObject ? (heldBy(named)[0] ?? null) : named;
}

function placeOf(form: Form | null, find: (reference: Form) => Form | null = locationOf): Form | null {
  return form?.is('ObjectReference') ? find(form) : form;
}

function isWithin(place: Form | null, named: Form | null): boolean {
  return named !== null && spread(named).some((one) => withParents(place).includes(one));
}

/** With a keyword, what is compared is the smallest location around each that has it. */
function sharesLocation(find: (reference: Form) => Form | null): ConditionSource {
  return about('Form', ({ subject }, other: Named, keyword: Form | null) => {
    const [own, others] = [subject, formIn(other)].map((form) =>
      withParents(placeOf(form, find)).find((place) => !keyword || keywordsOf(place).has(keyword)),
    );
    return own !== undefined && own === others;
  });
}

/** The game takes any cell whose editor id begins with that of the one that is named. */
function isInCell(reference: Form, named: Form | null): boolean {
  const cell = cellOf(reference);
  return cell === named || (!!named?.editorId && cell.editorId.toLowerCase().startsWith(named.editorId.toLowerCase()));
}

const ofLocation = (native: string): ConditionSource =>
  using(native, undefined, (ask, _, location: Named, given: Form | null) => ask(formIn(location), given));
const ofOwnLocation = (native: string): ConditionSource =>
  using(native, 'Form', (ask, { subject }, given: Form | null) => ask(placeOf(subject), given));
const onAxis = (vectorOf: (reference: Form) => readonly number[]): ConditionSource =>
  about('ObjectReference', ({ subject }, axis: string) => vectorOf(subject)[AXES.indexOf(axis)]);
const isWeather = (classification: number): ConditionSource =>
  general(({ world }) => classificationOf(currentWeather(world) as Form) === classification);

const inLocation = about('Form', ({ subject }, place: Named) => isWithin(placeOf(subject), formIn(place)));
const atLocation = about('Form', ({ subject }, place: Named) => !!formIn(place) && placeOf(subject) === formIn(place));
const fromLocation = about('Form', ({ subject }, place: Named) =>
  isWithin(placeOf(subject, editorLocationOf), formIn(place)),
);
const aliasIsLocation = general((_, alias: Named, place: Form | null) => place !== null && formIn(alias) === place);

/** Fallout 4 spells out the `Loc` of Skyrim's names. */
const ABOUT_LOCATIONS = {
  GetInCurrentLoc: inLocation,
  GetInCurrentLocAlias: inLocation,
  GetInCurrentLocFormList: inLocation,
  GetIsEditorLocAlias: fromLocation,
  IsInSameCurrentLocAsRef: sharesLocation(locationOf),
  IsInSameCurrentLocAsRefAlias: sharesLocation(locationOf),
  HasSameEditorLocAsRef: sharesLocation(editorLocationOf),
  HasSameEditorLocAsRefAlias: sharesLocation(editorLocationOf),
  LocAliasIsLocation: aliasIsLocation,
  LocAliasHasKeyword: ofLocation('Form.HasKeyword'),
  IsLocAliasLoaded: ofLocation('Location.IsLoaded'),
  GetLocAliasRefTypeAliveCount: ofLocation('Location.GetRefTypeAliveCount'),
  GetLocAliasRefTypeDeadCount: ofLocation('Location.GetRefTypeDeadCount'),
};

export const PLACE_CONDITIONS: Feature = {
  conditions: {
    ...ABOUT_LOCATIONS,
    ...Object.fromEntries(Object.entries(ABOUT_LOCATIONS).map(([name, run]) => [name.replace('Loc', 'Location'), run])),
    GetIsCurrentLocation: inLocation,
    GetIsCurrentLocationAlias: inLocation,
    GetIsCurrentLocationExact: atLocation,
    GetIsCurrentLocationAliasExact: atLocation,
    GetIsEditorLocation: fromLocation,
    LocationHasKeyword: ofOwnLocation('Form.HasKeyword'),
    LocationOrParentHasKeyword: about('Form', ({ subject }, keyword: Form) =>
      withParents(placeOf(subject)).some((place) => keywordsOf(place).has(keyword)),
    ),
    LocationHasRefType: ofOwnLocation('Location.HasRefType'),
    GetKeywordDataForCurrentLocation: ofOwnLocation('Location.GetKeywordData'),
    GetCurrentLocationCleared: ofOwnLocation('Location.IsCleared'),
    GetKeywordDataForLocation: ofLocation('Location.GetKeywordData'),
    GetKeywordDataForAlias: ofLocation('Location.GetKeywordData'),
    GetLocationCleared: ofLocation('Location.IsCleared'),
    GetLocationAliasCleared: ofLocation('Location.IsCleared'),
    IsLocationLoaded: ofLocation('Location.IsLoaded'),
    GetRefTypeAliveCount: ofLocation('Location.GetRefTypeAliveCount'),
    GetRefTypeDeadCount: ofLocation('Location.GetRefTypeDeadCount'),
    HasRefType: like('ObjectReference.HasRefType ObjectReference.HasLocRefType'),

    GetInCell: about('ObjectReference', ({ subject }, cell: Form | null) => isInCell(subject, cell)),
    GetInCellParam: general((_, cell: Form | null, reference: Form | null) => !!reference && isInCell(reference, cell)),
    GetInSameCell: about('ObjectReference', ({ subject }, other: Form | null) => {
      return !!other && cellOf(other) === cellOf(subject);
    }),
    IsInSameSpace: about('ObjectReference', ({ subject }, other: Form | null) => {
      return !!other && spaceOf(cellOf(other)) === spaceOf(cellOf(subject));
    }),
    GetInWorldspace: about('ObjectReference', ({ subject }, named: Form | null) =>
      isAmong(CELL.of(cellOf(subject)).worldSpace, named),
    ),
    IsPlayerInRegion: general(({ world }, region: Form) => {
      const cell = cellOf(world.player);
      return cell.isStandIn ? undefined : world.forms.findAll(cell.as(CELL_RECORD)?.regions).includes(region);
    }),
    IsInInterior: like('ObjectReference.IsInInterior'),
    HasLoaded3D: like('ObjectReference.Is3DLoaded'),
    GetScale: like('ObjectReference.GetScale'),
    GetHeadingAngle: like('ObjectReference.GetHeadingAngle'),
    GetDistance: like('ObjectReference.GetDistance'),
    GetWithinDistance: about('ObjectReference', ({ subject }, other: Form | null, distance: number) => {
      return !!other && distanceBetween(subject, other) <= distance;
    }),
    IsCloserToAThanB: about('ObjectReference', ({ subject }, one: Form | null, other: Form | null) => {
      return !!one && !!other && distanceBetween(subject, one) < distanceBetween(subject, other);
    }),
    GetPos: onAxis(positionOf),
    GetAngle: onAxis((reference) => PLACEMENT.of(reference).angle),
    GetStartingPos: onAxis((reference) => editorPlacement(reference).position),
    GetInContainer: about('ObjectReference', ({ subject }, container: Form | null) => {
      return container !== null && PLACEMENT.of(subject).container === container;
    }),
    GetLineOfSight: like('Actor.HasLOS Actor.HasDetectionLOS'),
    GetDetected: using('Actor.IsDetectedBy', 'Actor', (ask, { subject }, other: Form | null) => ask(other, subject)),

    GetIsCurrentWeather: general(({ world }, weather: Form | null) => currentWeather(world) === weather),
    IsPleasant: isWeather(0),
    IsCloudy: isWeather(1),
    IsRaining: isWeather(2),
    IsSnowing: isWeather(3),
  },
};
