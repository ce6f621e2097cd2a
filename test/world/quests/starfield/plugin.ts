export { plugin } from '../later-guild/plugin';
