import { parseCatalogueDate } from '@spanwise/edtf-interval/catalogue';
import { describe, expect, test } from 'vitest';

// For each kind of text that invites a wrong reading: what is read, and what has two readings.
const KINDS = {
  'two digits after a year and a slash': {
    read: { '1901/04': '1901/1904', '1999/00': '1999/2000', '1950/06': '1950-06' },
    ambiguous: ['1896/03', '1998/12'],
  },
  'an era that may not reach back': {
    read: {
      '500, 450 BC': '{-0499,-0449}',
      '450 or 500 BC': '[-0449,-0499]',
      '1400 or 1350 BC': '[-1399,-1349]',
      '1930; original ca. 1400 BC': '1930',
    },
    ambiguous: ['1931; ca. 1479–1458 B.C.', '1910, 44 BC', '19th century; 2nd century BC'],
  },
  'a range BC that lacks its era': {
    read: { '1895-905': '1895/1905', '1279-368': '1279/1368', '618-90': '0618/0690' },
    ambiguous: ['1100-950', '1046–256', '1150-200', '305–30'],
  },
  'a part after its period': {
    read: {
      '17th century, second half or 18th century': '[1650..1699,17XX]',
      '19th century, second half–early 20th century': '1850/1929',
      '18th century, late or early 19th century': '[1770..1799,1800..1829]',
      '18th century, mid-19th century': '{17XX,1830..1869}',
      '1850s, early to mid': '[1850..1856]',
    },
    ambiguous: ['16th century, first half or late 17th century'],
  },
  'a slash that blurs the end of a range': {
    read: {
      '1505/1510–1525': '1505/1525',
      '1505–1520/1525': '1505/1525',
      'c. 1505/1510–1520/1525': '1505~/1525~',
      '1967–8/2009': '{1967..1968,2009}',
      '1410/1450–1455': '{1410,1450..1455}',
    },
    ambiguous: ['1410/1420-1425'],
  },
  'a day with two years': {
    read: {
      'February 11, 1731/32': '1732-02-11',
      '10 Jan 1699/00': '1700-01-10',
      '1648/9 January 30': '1649-01-30',
      'Feb. 1749/50': '1750-02',
      '1621/1622': '1621/1622',
    },
    ambiguous: ['June 3, 1621/1622', 'March 3, 1921/1922', '11/22 February 1731/2'],
  },
  'a year of another calendar beside ours': {
    read: {
      '1390- [1970- ]': '1970/..',
      '5750 [1989 or 1990]': '[1989,1990]',
      '5750 [i.e. 1990]': '1990',
      'Heisei 2 [i.e. 1990]': '1990',
      'dated A.H. 707/A.D. 1307–8': '1307/1308',
      '1707 (A.H. 1119)': '1707',
      'Shōwa 60 (1985)': '1985',
      'MDCCL [1750]': '1750',
    },
    ambiguous: ['1402/1982', '1700- [1982- ]'],
  },
  'a label after the last date of a list': {
    read: {
      '1962, 1810 original': '1962',
      '1920, 1925, 1950 printed': '{1920,1925}',
      '1720 original, 1950 copy': '1720',
      '1871 (date of creation)': '1871',
      '1871 (publication date)': '1871',
    },
    ambiguous: [],
  },
  'a correction': {
    read: { '3 May 1850 [i.e. 1851]': '1851-05-03' },
    ambiguous: ['1850–1860 [i.e. 1861]'],
  },
  'a season with two years': {
    read: { 'fall–winter 1972–73': '1972-23/1972-24', 'summer 1972–75': '1972-22/1975' },
    ambiguous: ['summer 1988/89', 'spring 1972–73'],
  },
  'undated items beside dated ones': {
    read: {
      '1960-1975, undated': '1960/1975',
      'undated and 1960': '1960',
      '1960, n.d., 1975': '{1960,1975}',
      '1960, some undated': '1960',
      '1960; unknown': '1960',
      's.d. [1800?]': '1800?',
    },
    ambiguous: [],
  },
  'the bulk of a collection': {
    read: {
      '1900-1970 (bulk 1930s)': '1900/1970',
      '1900-1970 (inclusive), 1930-1945 (bulk)': '1900/1970',
      '1900-1970, undated; majority of material found within 1930-1945': '1900/1970',
    },
    ambiguous: ['1900-1970, bulk 1980-1990'],
  },
  'a list of dates with the year first': {
    read: {
      '1802 Jan. 5, 1803 Feb. 6': '{1802-01-05,1803-02-06}',
      '1802 May, 1803 June': '{1802-05,1803-06}',
      '1780, May 3, 1781': '{1780,1781-05-03}',
    },
    ambiguous: ['1781 May 3–June 9, 1782'],
  },
};

describe.each(Object.entries(KINDS))('%s', (_, { read, ambiguous }) => {
  test.each(Object.entries(read))('%s is %s', (text, edtf) => {
    expect(String(parseCatalogueDate(text))).toBe(edtf);
  });

  for (const text of ambiguous) {
    test(`${text} is ambiguous`, () => {
      expect(() => parseCatalogueDate(text)).toBeRefused('AMBIGUOUS');
    });
  }
});

test.each([
  'undated',
  '1985-undated',
  '1985 to unknown',
  'unknown-1985',
  '1985 or undated',
  'A.H. 900/901',
  '1697 [1967]',
])('no part of %j is passed over', (text) => {
  expect(() => parseCatalogueDate(text)).toBeRefused('INVALID_TEXT');
});
