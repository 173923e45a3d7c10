import { InternalLoggerFactory, InternalLogLevel } from 'netty-compat/modern';

/** Collects the warnings of each test of a suite, as `{ message, cause }`, in place of printing them. */
export function collectWarnings() {
  const warnings = [];
  let original;
  beforeEach(() => {
    warnings.length = 0;
    original = InternalLoggerFactory.getDefaultFactory();
    const isEnabled = (level) => level === InternalLogLevel.WARN;
    const log = (level, message, cause) => isEnabled(level) && warnings.push({ message, cause });
    InternalLoggerFactory.setDefaultFactory({ newInstance: () => ({ isEnabled, log }) });
  });
  afterEach(() => InternalLoggerFactory.setDefaultFactory(original));
  return warnings;
}
