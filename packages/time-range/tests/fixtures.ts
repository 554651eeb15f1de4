export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const utc = (time) => time.toUTC().toISO({ suppressMilliseconds: true });
// Skipped and repeated hours, half hours, midnights and a whole day.
export const CHANGES = [
  ['Europe/Berlin', '2024-03-31T01:00Z'],
  ['Europe/Berlin', '2024-10-27T01:00Z'],
  ['America/Havana', '2020-11-01T05:00Z'],
  ['America/Sao_Paulo', '2017-10-15T03:00Z'],
  ['Australia/Lord_Howe', '2023-04-01T15:00Z'],
  ['Australia/Lord_Howe', '2020-10-03T15:30Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
  ['America/St_Johns', '2006-10-29T02:31Z'],
];
