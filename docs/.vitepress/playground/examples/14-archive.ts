// Compare uncertain dates from an archive
import { isBefore, parseEdtf } from '@spanwise/edtf-interval';
import { parseCatalogueDate } from '@spanwise/edtf-interval/catalogue';

const letter = parseEdtf('191X');
const portrait = parseCatalogueDate('c.1915–6');
const sketch = parseCatalogueDate('1922 or 1926');

portrait.describe();
isBefore(letter, portrait);
isBefore(letter, sketch);
