// Sets with open, closed and infinite ends
import { IntervalSet } from '@spanwise/interval-set';
import { RangeExtd } from '@spanwise/range-extd';

const allowed = IntervalSet.parse('{[0, 4], (6, 10)}');
const high = RangeExtd.greaterThan(3);

allowed.intersection(high);
allowed.difference(high);
allowed.complement();

allowed.has(4);
allowed.has(6);
