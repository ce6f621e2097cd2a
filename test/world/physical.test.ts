import { papyrusTests } from '../support/papyrus-tests';

for (const game of ['skyrim', 'fallout4'] as const) {
  await papyrusTests('test/world/physical/both', { game });
  await papyrusTests(`test/world/physical/${game}`, { game });
}
