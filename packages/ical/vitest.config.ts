export { acrossZones as default } from '@spanwise/config/vitest';
