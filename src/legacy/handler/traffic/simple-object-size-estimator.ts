import { ChannelBuffer } from '../../buffer/channel-buffer.js';
import { DefaultObjectSizeEstimator } from '../execution/object-size-estimator.js';

/** Counts the readable bytes of a buffer, where the default estimator counts its capacity. */
export class SimpleObjectSizeEstimator extends DefaultObjectSizeEstimator {
  override estimateSize(o: unknown): number {
    return o instanceof ChannelBuffer ? o.readableBytes() : super.estimateSize(o);
  }
}
