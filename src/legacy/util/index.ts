export type { ExternalResourceReleasable } from './external-resource-releasable.js';
