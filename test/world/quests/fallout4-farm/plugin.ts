export { farmPlugin as plugin } from '../../shared/plugins';
