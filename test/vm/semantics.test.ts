import { papyrusTests } from '../support/papyrus-tests';

for (const game of ['skyrim', 'fallout4', 'starfield']) await papyrusTests(`test/vm/${game}`, { game });
