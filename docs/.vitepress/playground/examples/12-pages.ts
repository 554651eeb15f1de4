// Read a list of pages
import { SparseRange } from '@spanwise/sparse-range';

const pages = SparseRange.parse('1-3, 5, 9-', { max: 12 });
pages.toArray();
pages.union(4);
pages.gaps();

// Bad input throws an error with a code.
SparseRange.parse('5-3');
