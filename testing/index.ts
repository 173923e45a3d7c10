export type { Describer } from './describe-message.js';
export { EventRecorder, type ObserverOptions, type RecorderOptions } from './event-recorder.js';
export type { HandlerEnvironment, HandlerSet } from './probe-channel.js';
export { assertSameBehaviour, type BehaviourOptions, type InputStep } from './same-behaviour.js';
export { Trace } from './trace.js';
export { assertSameTrace, diffTraces } from './trace-diff.js';
export { TraceFormatException } from './trace-format.js';
export {
  transportContract,
  type TransportCapability,
  type TransportContractCase,
  type TransportDescription,
} from './transport-contract.js';
