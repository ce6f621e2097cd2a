import { papyrusTests } from '../support/papyrus-tests';

for (const game of ['skyrim', 'fallout4'] as const) {
  await papyrusTests('test/world/systems/common', { game });
  await papyrusTests(`test/world/systems/${game}`, { game });
}
