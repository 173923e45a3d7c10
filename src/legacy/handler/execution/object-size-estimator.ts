import { runtimeInterface } from '../../../jdk/lang.js';
import { ChannelBuffer } from '../../buffer/channel-buffer.js';
import { MessageEvent } from '../../channel/events.js';

/** Says how many bytes an object takes, for the limits of queues. */
export interface ObjectSizeEstimator {
  estimateSize(o: unknown): number;
}

/** An object whose size is mostly that of another. */
export interface EstimatableObjectWrapper {
  unwrap(): unknown;
}

export const EstimatableObjectWrapper = runtimeInterface<EstimatableObjectWrapper>(
  'EstimatableObjectWrapper',
  'unwrap',
);

const REFERENCE = 8;
const OBJECT = 16;
const BOXED_PRIMITIVE = 24;
const COLLECTION = 32;
/** The fixed part of a string, a buffer or an event. */
const HOLDER = 40;

/**
 * Counts strings, bytes, the capacity of buffers, and the contents of arrays, sets, maps, message events and
 * wrappers. As in Java, it does not follow the fields of other objects: give a message that holds much memory
 * an `unwrap` method, or use an estimator of your own.
 */
export class DefaultObjectSizeEstimator implements ObjectSizeEstimator {
  estimateSize(o: unknown): number {
    return alignedSize(o, null);
  }
}

/** @param seen the collections that have been counted, since one may contain itself. */
function alignedSize(o: unknown, seen: Set<object> | null): number {
  return Math.ceil(sizeOf(o, seen) / 8) * 8;
}

function sizeOf(o: unknown, seen: Set<object> | null): number {
  if (o == null) return REFERENCE;
  if (typeof o === 'string') return HOLDER + 2 * o.length;
  if (typeof o !== 'object') return BOXED_PRIMITIVE;
  if (isWrapper(o)) return OBJECT + alignedSize(o.unwrap(), seen);
  if (o instanceof MessageEvent) return HOLDER + alignedSize(o.getMessage(), seen);
  if (o instanceof ChannelBuffer) return HOLDER + o.capacity();
  if (ArrayBuffer.isView(o) || o instanceof ArrayBuffer) return OBJECT + o.byteLength;
  if (!(Array.isArray(o) || o instanceof Set || o instanceof Map))
    return OBJECT + REFERENCE * Object.keys(o).length;

  if (seen?.has(o)) return REFERENCE;
  seen = (seen ?? new Set<object>()).add(o);
  let size = COLLECTION;
  for (const element of o) size += alignedSize(element, seen);
  return size;
}

function isWrapper(o: object): o is EstimatableObjectWrapper {
  return o instanceof EstimatableObjectWrapper && !(o instanceof ChannelBuffer);
}
