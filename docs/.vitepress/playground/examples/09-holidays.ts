// Count business days around holidays
import { BusinessCalendar } from '@spanwise/business-days';
import { publicHolidays } from '@spanwise/business-days/holidays';

const holidays = publicHolidays('GB');
const calendar = new BusinessCalendar({ holidays });

calendar.count('2025-12-01', '2026-01-01');

// Three business days after the order.
const start = '2025-12-23';
const delivery = { start, end: calendar.add(start, 3) };
delivery.end;
