import { runtimeInterface } from '../../jdk/lang.js';

/** Something that holds sockets or timers, and so keeps the process alive until it is released. */
export interface ExternalResourceReleasable {
  /** Starts at once. Where it takes time, it returns a promise that is safe to ignore. */
  releaseExternalResources(): Promise<void> | void;
}

export const ExternalResourceReleasable = runtimeInterface<ExternalResourceReleasable>(
  'ExternalResourceReleasable',
  'releaseExternalResources',
);
