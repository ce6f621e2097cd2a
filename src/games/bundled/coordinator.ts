import SedgeCoordinator from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinator.psc';
import SedgeCoordinatorBlocks from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorBlocks.psc';
import SedgeCoordinatorConstants from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorConstants.psc';
import SedgeCoordinatorDispositions from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorDispositions.psc';
import SedgeCoordinatorGear from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorGear.psc';
import SedgeCoordinatorLeash from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorLeash.psc';
import SedgeCoordinatorMasters from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorMasters.psc';
import SedgeCoordinatorMenu from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorMenu.psc';
import SedgeCoordinatorNearby from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorNearby.psc';
import SedgeCoordinatorPart from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorPart.psc';
import SedgeCoordinatorScanner from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorScanner.psc';
import SedgeCoordinatorScenes from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorScenes.psc';
import SedgeCoordinatorStatus from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorStatus.psc';
import SedgeCoordinatorTable from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorTable.psc';
import SedgeCoordinatorTraits from '../../../mods/SedgeCoordinator/Source/Scripts/SedgeCoordinatorTraits.psc';
import type { BundledScripts } from './bundled';

export const COORDINATOR: BundledScripts = {
  SedgeCoordinator,
  SedgeCoordinatorBlocks,
  SedgeCoordinatorConstants,
  SedgeCoordinatorDispositions,
  SedgeCoordinatorGear,
  SedgeCoordinatorLeash,
  SedgeCoordinatorMasters,
  SedgeCoordinatorMenu,
  SedgeCoordinatorNearby,
  SedgeCoordinatorPart,
  SedgeCoordinatorScanner,
  SedgeCoordinatorScenes,
  SedgeCoordinatorStatus,
  SedgeCoordinatorTable,
  SedgeCoordinatorTraits,
};
