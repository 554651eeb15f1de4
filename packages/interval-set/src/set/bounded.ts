import type { Range } from '@spanwise/range-core';
import type { Infinite } from '@spanwise/range-core/internal/ranges';
import type { RangeExtd } from '@spanwise/range-extd';

// A plain number may be an infinity, so it is never known to be finite.
type BoundedIfFinite<End> = null extends End ? boolean : Infinite extends End ? boolean : true;

type BoundedIfShown<Given> = Given extends undefined | Range<unknown>
  ? true
  : Given extends RangeExtd<unknown, infer Bounded>
    ? Bounded
    : Given extends { readonly start: infer Start; readonly end: infer End }
      ? BoundedIfFinite<Start | End>
      : Given extends string
        ? BoundedIfFinite<Given>
        : Given extends Iterable<infer Part>
          ? BoundedIfShown<Part>
          : BoundedIfFinite<Given>;

// TypeScript 5.4 cannot tell by itself that a recursive type gives a boolean.
/** `true` if the type of a range, a list or a set shows that its ends are finite, and else `boolean`. */
export type BoundedOf<Given> = BoundedIfShown<Given> extends true ? true : boolean;
