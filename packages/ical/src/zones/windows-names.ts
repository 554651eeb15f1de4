import { WINDOWS_TO_IANA_MAP } from 'windows-iana';

/** What Unicode CLDR has changed since windows-iana took its table. A test compares the two. */
const CORRECTIONS = [
  { windowsName: 'Central Asia Standard Time', territory: '001', iana: ['Asia/Bishkek'] },
  { windowsName: 'Mountain Standard Time (Mexico)', territory: '001', iana: ['America/Mazatlan'] },
];

/** The territory under which CLDR lists the usual zone of a name. */
const WORLD = '001';

/** The IANA name that a Windows name such as `W. Europe Standard Time` usually stands for. */
export function ianaNameOf(windowsName: string): string | undefined {
  const wanted = windowsName.toLowerCase();
  const isWanted = (row: { windowsName: string; territory: string }): boolean =>
    row.territory === WORLD && row.windowsName.toLowerCase() === wanted;
  return (CORRECTIONS.find(isWanted) ?? WINDOWS_TO_IANA_MAP.find(isWanted))?.iana[0];
}
