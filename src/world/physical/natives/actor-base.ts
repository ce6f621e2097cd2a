import { RACE_FLAGS } from '../../../plugin/form-data';
import { type Feature, globals, methods } from '../../feature';
import { getters, setters, tabulate } from '../../native-tables';
import type { Form } from '../../objects';
import { formInField } from '../../record-fields';
import { uniqueActorOf } from '../../references';
import { ACTOR_BASE, levelOf, RACE } from '../actors';
import { flagGetters, flagSetters } from '../flags';
import { innateSpells } from '../magic';

const hasRaceFlag = (race: Form, flag: number): boolean => (RACE.of(race).flags & flag) === flag;

function setRaceFlag(race: Form, flag: number, isSet: boolean): void {
  const state = RACE.of(race);
  state.flags = isSet ? state.flags | flag : state.flags & ~flag;
}

const { playable, child, swims, flies, walks } = RACE_FLAGS;

export const ACTOR_BASES: Feature = {
  natives: [
    ...methods<Form>('ActorBase', {
      ...getters(ACTOR_BASE, {
        GetRace: 'race',
        IsUnique: 'isUnique',
        GetSex: 'sex',
        GetDeadCount: 'deadCount',
        GetClass: 'actorClass',
        GetVoiceType: 'voiceType',
        GetCombatStyle: 'combatStyle',
        GetGiftFilter: 'giftFilter',
        GetHeight: 'height',
        GetWeight: 'weight',
      }),
      ...setters(ACTOR_BASE, {
        SetClass: 'actorClass',
        SetVoiceType: 'voiceType',
        SetCombatStyle: 'combatStyle',
        SetHeight: 'height',
        SetWeight: 'weight',
      }),
      ...flagGetters({ IsEssential: 'essential', IsProtected: 'protected', IsInvulnerable: 'invulnerable' }),
      ...flagSetters({ SetEssential: 'essential', SetProtected: 'protected', SetInvulnerable: 'invulnerable' }),
      GetLevel: (_, base) => levelOf(base),
      GetLevelExact: (_, base) => levelOf(base),
      GetUniqueActor: (_, base) => (ACTOR_BASE.of(base).isUnique ? uniqueActorOf(base) : null),
      GetTemplate: (_, base) => formInField(base, 'TPLT', 'ActorBase'),
      GetOutfit: (_, base, isForSleep: boolean) => ACTOR_BASE.of(base)[isForSleep ? 'sleepOutfit' : 'outfit'],
      SetOutfit(_, base, outfit: Form | null, isForSleep: boolean) {
        ACTOR_BASE.of(base)[isForSleep ? 'sleepOutfit' : 'outfit'] = outfit;
      },
    }),
    ...methods<Form>(['ActorBase', 'Race'], {
      GetSpellCount: (_, self) => innateSpells(self).length,
      GetNthSpell: (_, self, index: number) => innateSpells(self)[index],
    }),
    ...methods<Form>('Race', {
      IsRaceFlagSet: (_, race, flag: number) => hasRaceFlag(race, flag),
      SetRaceFlag: (_, race, flag: number) => setRaceFlag(race, flag, true),
      ClearRaceFlag: (_, race, flag: number) => setRaceFlag(race, flag, false),
      ...tabulate(
        { IsPlayable: playable, IsChildRace: child, CanSwim: swims, CanFly: flies, CanWalk: walks },
        (flag) => (_, race) => hasRaceFlag(race, flag),
      ),
      ...tabulate({ MakePlayable: playable, MakeChildRace: child }, (flag) => (_, race) => {
        setRaceFlag(race, flag, true);
      }),
      ...tabulate({ MakeUnplayable: playable, MakeNonChildRace: child }, (flag) => (_, race) => {
        setRaceFlag(race, flag, false);
      }),
    }),
    ...globals('Race', { GetRace: ({ forms }, editorId: string) => forms.findByEditorId(editorId) }),
  ],
};
