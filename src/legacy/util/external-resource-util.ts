import { checkNotNull } from '../../jdk/preconditions.js';
import type { ExternalResourceReleasable } from './external-resource-releasable.js';

export const ExternalResourceUtil = Object.freeze({
  /** Starts to release each, in order. The promise resolves once all are done, and is safe to ignore. */
  release(...releasables: ExternalResourceReleasable[]): Promise<void> {
    releasables.forEach((each, index) => checkNotNull(each, `releasables[${index}]`));
    const releases = releasables.map((each) => Promise.resolve(each.releaseExternalResources()));
    return Promise.all(releases).then(() => {});
  },
});
