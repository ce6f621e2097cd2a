import { papyrusTests } from '../support/papyrus-tests';

await papyrusTests('examples/toll-bridge', { schedules: 5 });
await papyrusTests('examples/lost-ring', { schedules: 5 });
