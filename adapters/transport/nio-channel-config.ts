import { IllegalArgumentException } from '../../src/jdk/exceptions.js';
import { checkNotNull, checkPositiveOrZero } from '../../src/jdk/preconditions.js';
import { DefaultChannelConfig } from '../../src/legacy/channel/default-channel-config.js';
import { toInt, toObject } from '../../src/legacy/channel/option-values.js';
import {
  FixedReceiveBufferSizePredictorFactory,
  type ReceiveBufferSizePredictor,
  type ReceiveBufferSizePredictorFactory,
} from '../../src/legacy/channel/receive-buffer-size-predictors.js';
import type { ChannelConfig } from '../../src/modern/channel/channel-config.js';
import { WriteBufferWaterMark } from '../../src/modern/channel/write-buffer-water-mark.js';

const WHOLE_READS = new FixedReceiveBufferSizePredictorFactory(64 * 1024);

const SETTERS = new Map<string, (config: NioChannelConfig, value: unknown, key: string) => void>([
  ['writeBufferHighWaterMark', (config, value, key) => config._setWaterMarks(null, toInt(value, key))],
  ['writeBufferLowWaterMark', (config, value, key) => config._setWaterMarks(toInt(value, key), null)],
  ['writeSpinCount', (config, value, key) => config.setWriteSpinCount(toInt(value, key))],
  [
    'receiveBufferSizePredictor',
    (config, value, key) =>
      config.setReceiveBufferSizePredictor(toObject(value, key, 'nextReceiveBufferSize')),
  ],
  [
    'receiveBufferSizePredictorFactory',
    (config, value, key) => config.setReceiveBufferSizePredictorFactory(toObject(value, key, 'getPredictor')),
  ],
]);

/** The 3.x settings of a channel that reads and writes. They live in the 4.x config of the same channel. */
export class NioChannelConfig extends DefaultChannelConfig {
  readonly #core: ChannelConfig;
  /** Marks that were given as options, which may come in either order and so be at odds for a moment. */
  #marks: { low: number; high: number } | null = null;
  #predictorFactory: ReceiveBufferSizePredictorFactory = WHOLE_READS;
  #predictor: ReceiveBufferSizePredictor | null = null;

  /** @internal */
  constructor(core: ChannelConfig) {
    super();
    this.#core = core;
  }

  override setOption(key: string, value: unknown): boolean {
    const set = SETTERS.get(key);
    set?.(this, value, key);
    return set !== undefined || super.setOption(key, value);
  }

  override getConnectTimeoutMillis(): number {
    return this.#core.getConnectTimeoutMillis();
  }

  override setConnectTimeoutMillis(connectTimeoutMillis: number): void {
    this.#core.setConnectTimeoutMillis(connectTimeoutMillis);
  }

  /** The channel is unwritable once its pending bytes have *reached* this. In 4.x they must exceed the mark. */
  getWriteBufferHighWaterMark(): number {
    return this.#marks?.high ?? this.#core.getWriteBufferHighWaterMark() + 1;
  }

  setWriteBufferHighWaterMark(high: number): void {
    checkOrder(this.getWriteBufferLowWaterMark(), high);
    this._setWaterMarks(null, high);
  }

  /** As in Netty, a low mark that an option has put above the high one counts as half of that. */
  getWriteBufferLowWaterMark(): number {
    if (!this.#marks) return this.#core.getWriteBufferLowWaterMark();
    const { low, high } = this.#marks;
    return low > high ? high >> 1 : low;
  }

  setWriteBufferLowWaterMark(low: number): void {
    checkOrder(low, this.getWriteBufferHighWaterMark());
    this._setWaterMarks(low, null);
  }

  getWriteSpinCount(): number {
    return this.#core.getWriteSpinCount();
  }

  setWriteSpinCount(writeSpinCount: number): void {
    this.#core.setWriteSpinCount(writeSpinCount);
  }

  /** Unless one is set, a read takes up to 64 KiB, so that no datagram is cut. */
  getReceiveBufferSizePredictor(): ReceiveBufferSizePredictor {
    return (this.#predictor ??= this.#predictorFactory.getPredictor());
  }

  setReceiveBufferSizePredictor(predictor: ReceiveBufferSizePredictor): void {
    this.#predictor = checkNotNull(predictor, 'predictor');
    this.#usePredictor();
  }

  getReceiveBufferSizePredictorFactory(): ReceiveBufferSizePredictorFactory {
    return this.#predictorFactory;
  }

  setReceiveBufferSizePredictorFactory(predictorFactory: ReceiveBufferSizePredictorFactory): void {
    this.#predictorFactory = checkNotNull(predictorFactory, 'predictorFactory');
    this.#predictor = null;
    this.#usePredictor();
  }

  /** @internal */
  _setWaterMarks(newLow: number | null, newHigh: number | null): void {
    const low = checkPositiveOrZero(
      newLow ?? this.#marks?.low ?? this.getWriteBufferLowWaterMark(),
      'writeBufferLowWaterMark',
    );
    const high = checkPositiveOrZero(
      newHigh ?? this.getWriteBufferHighWaterMark(),
      'writeBufferHighWaterMark',
    );
    this.#marks = { low, high };
    const coreHigh = Math.max(high - 1, 0);
    this.#core.setWriteBufferWaterMark(
      new WriteBufferWaterMark(Math.min(this.getWriteBufferLowWaterMark(), coreHigh), coreHigh),
    );
  }

  /** @internal */
  override _optionKeys(): string[] {
    return [...super._optionKeys(), ...SETTERS.keys()];
  }

  #usePredictor(): void {
    const handle = {
      guess: () => this.getReceiveBufferSizePredictor().nextReceiveBufferSize(),
      lastBytesRead: (bytes: number) => this.getReceiveBufferSizePredictor().previousReceiveBufferSize(bytes),
    };
    this.#core.setRecvByteBufAllocator({ newHandle: () => handle });
  }
}

function checkOrder(low: number, high: number): void {
  if (high < low) {
    throw new IllegalArgumentException(
      `writeBufferHighWaterMark (${high}) is below writeBufferLowWaterMark (${low})`,
    );
  }
}
