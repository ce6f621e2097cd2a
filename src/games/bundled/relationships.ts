import SedgeRelationships from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationships.psc';
import SedgeRelationshipsChecks from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsChecks.psc';
import SedgeRelationshipsLedger from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsLedger.psc';
import SedgeRelationshipsListMenu from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsListMenu.psc';
import SedgeRelationshipsLoader from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsLoader.psc';
import SedgeRelationshipsMenu from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsMenu.psc';
import SedgeRelationshipsMods from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsMods.psc';
import SedgeRelationshipsNpcs from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsNpcs.psc';
import SedgeRelationshipsRegistry from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsRegistry.psc';
import SedgeRelationshipsRules from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsRules.psc';
import SedgeRelationshipsSettings from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsSettings.psc';
import SedgeRelationshipsStore from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsStore.psc';
import SedgeRelationshipsWords from '../../../mods/SedgeRelationships/Source/Scripts/SedgeRelationshipsWords.psc';
import type { BundledScripts } from './bundled';

export const RELATIONSHIPS: BundledScripts = {
  SedgeRelationships,
  SedgeRelationshipsChecks,
  SedgeRelationshipsLedger,
  SedgeRelationshipsListMenu,
  SedgeRelationshipsLoader,
  SedgeRelationshipsMenu,
  SedgeRelationshipsMods,
  SedgeRelationshipsNpcs,
  SedgeRelationshipsRegistry,
  SedgeRelationshipsRules,
  SedgeRelationshipsSettings,
  SedgeRelationshipsStore,
  SedgeRelationshipsWords,
};
