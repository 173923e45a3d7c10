import { InternalLoggerFactory, PinoLoggerFactory } from 'netty-compat/modern';

/** Collects what is logged during each test of a suite, as `{ level, logger, message, err }`. */
export function collectLogRecords() {
  const records = [];
  const levels = ['trace', 'debug', 'info', 'warn', 'error'];
  const methods = levels.map((level) => [
    level,
    (fields, message) => records.push({ level, message, ...fields }),
  ]);
  let previous;
  beforeEach(() => {
    records.length = 0;
    previous = InternalLoggerFactory.getDefaultFactory();
    InternalLoggerFactory.setDefaultFactory(new PinoLoggerFactory(Object.fromEntries(methods)));
  });
  afterEach(() => InternalLoggerFactory.setDefaultFactory(previous));
  return records;
}
