export {
  parseCatalogueDate,
  tryParseCatalogueDate,
  type CatalogueOptions,
} from './catalogue/parse.js';
export type { EdtfValue } from './parse.js';
