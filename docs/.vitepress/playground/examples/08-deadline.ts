// A deadline in business hours
import { BusinessHours } from '@spanwise/business-days';

const desk = new BusinessHours({
  zone: 'America/New_York',
  hours: { 'mon-fri': '09:00-17:00' },
  holidays: ['2025-07-04'],
});
desk.within(['2025-07-02', '2025-07-09']);

// Eight working hours, across a holiday and a weekend.
const start = '2025-07-03T14:00-04:00';
const ticket = { start, end: desk.add(start, { hours: 8 }) };
ticket.end;
