export {
  parseCatalogueDate,
  tryParseCatalogueDate,
  type CatalogueOptions,
} from './catalogue/parse.js';
