export { keepPlugin as plugin } from '../../shared/plugins';
