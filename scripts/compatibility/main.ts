/**
 * `npm run compatibility`: compares the real Netty 3 jar with the built typings, and writes the tables of
 * docs/compatibility.md. `-- --check` only compares. It needs a JDK and Maven.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { writeOrCheck } from '../generated.js';
import { main, ROOT } from '../project.js';
import { Typings } from '../typings.js';
import { CANNOT_WORK, NOT_BUILT } from './absences.js';
import { measure } from './coverage.js';
import { fetchJar, readJar } from './jar.js';
import { LegacyApi } from './legacy-api.js';
import { absenceList, type ConformanceCount, conformanceTable, fillIn, packageTable } from './tables.js';

const PAGE = 'docs/compatibility.md';
/** Loaded by a name that the compiler does not follow, since tests carry no types. */
const COUNTS = '../../test/conformance/counts.js';

await main(async () => {
  const types = readJar(fetchJar('io.netty', 'netty', '3.10.6.Final'));
  const coverage = measure(types, new LegacyApi(new Typings()), [...CANNOT_WORK, ...NOT_BUILT]);
  const { counts } = (await import(COUNTS)) as { counts: ConformanceCount[] };

  const filepath = join(ROOT, PAGE);
  const page = fillIn(readFileSync(filepath, 'utf8'), {
    conformance: conformanceTable(counts),
    packages: packageTable(coverage),
    'cannot-work': absenceList(coverage, CANNOT_WORK),
    'not-built': absenceList(coverage, NOT_BUILT),
  });
  const formatted = await format(page, { ...(await resolveConfig(filepath)), filepath });
  writeOrCheck([[PAGE, formatted]], 'npm run compatibility');
});
