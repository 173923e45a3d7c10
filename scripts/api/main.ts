/** `npm run api`: writes the report of the public API from the built typings. `-- --check` only compares. */
import { writeOrCheck } from '../generated.js';
import { main } from '../project.js';
import { Typings } from '../typings.js';
import { reportOn } from './report.js';

await main(() => {
  const files = [...reportOn(new Typings())];
  writeOrCheck(
    files.map(([name, text]) => [`api/${name}`, text]),
    'npm run api',
  );
});
