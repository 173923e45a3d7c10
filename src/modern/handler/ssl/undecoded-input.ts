import type { AbstractBuffer } from '../../buffer/abstract-buffer.js';
import { type ChannelPipeline, innerPipeline } from '../../channel/channel-pipeline.js';

/** A decoder of either API, or a handler that stands for one: a combined codec, an adapter or a nested pipeline. */
interface Holder {
  internalBuffer?(): AbstractBuffer;
  inboundHandler?(): Holder;
  handler?: Holder | null;
  [innerPipeline]?(): ChannelPipeline | null;
}

/** The buffers in which the decoders behind the handler `name` keep what they have not decoded yet. */
export function undecodedInputBehind(name: string, handlers: ReadonlyMap<string, object>): AbstractBuffer[] {
  const position = [...handlers.keys()].indexOf(name);
  return [...handlers.values()].slice(position + 1).flatMap(undecodedInputOf);
}

function undecodedInputOf(holder: Holder): AbstractBuffer[] {
  const nested = holder[innerPipeline]?.();
  if (nested) return [...nested.toMap().values()].flatMap((handler: object) => undecodedInputOf(handler));
  return [holder, holder.handler].flatMap(
    (each) => (each?.inboundHandler?.() ?? each)?.internalBuffer?.() ?? [],
  );
}
