import { test } from 'vitest';
import { blocksIn, needsPostgres, PAGES, runExample } from '../examples.js';

const examples = PAGES.flatMap((page) => blocksIn(page, 'ts')).filter(needsPostgres);

test.each(examples.map((each) => [each.place, each]))(
  'the example at %s gives what it shows',
  (_, example) => runExample(example),
);
