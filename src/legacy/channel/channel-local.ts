import { checkNotNull } from '../../jdk/preconditions.js';
import type { Channel } from './channel.js';

/**
 * A value for each channel, for handlers that are shared. It does not keep a channel from being collected.
 *
 * @example
 * const user = new ChannelLocal<string>();
 * user.set(e.getChannel(), name);
 */
export class ChannelLocal<T> implements Iterable<[Channel, T]> {
  readonly #values = new WeakMap<Channel, T>();
  /** For iteration: each channel that ever had a value and still exists. */
  readonly #channels = new Set<WeakRef<Channel>>();
  readonly #known = new WeakSet<Channel>();
  readonly #collector = new FinalizationRegistry<WeakRef<Channel>>((ref) => this.#channels.delete(ref));
  readonly #removeOnClose: boolean;

  constructor(removeOnClose = false) {
    this.#removeOnClose = removeOnClose;
  }

  get(channel: Channel): T | null {
    const value = this.#values.get(checkNotNull(channel, 'channel'));
    if (value !== undefined) return value;
    const initial = this.initialValue(channel);
    if (initial !== null) this.set(channel, initial);
    return initial;
  }

  /** `null` removes the value. @returns the value that was there, or `null`. */
  set(channel: Channel, value: T | null): T | null {
    if (value == null) return this.remove(channel);
    const old = this.#values.get(checkNotNull(channel, 'channel'));
    this.#values.set(channel, value);
    this.#track(channel);
    return old ?? null;
  }

  /** @returns the value that was there, which stays, or `null`. */
  setIfAbsent(channel: Channel, value: T | null): T | null {
    if (value == null) return this.get(channel);
    return this.#values.get(channel) ?? this.set(channel, value);
  }

  /** @returns the value that was there, or else the initial value. */
  remove(channel: Channel): T | null {
    const old = this.#values.get(checkNotNull(channel, 'channel'));
    this.#values.delete(channel);
    return old ?? this.initialValue(channel);
  }

  *[Symbol.iterator](): Iterator<[Channel, T]> {
    for (const ref of this.#channels) {
      const channel = ref.deref();
      const value = channel && this.#values.get(channel);
      if (channel && value !== undefined) yield [channel, value];
    }
  }

  iterator(): Iterator<[Channel, T]> {
    return this[Symbol.iterator]();
  }

  /** The value of a channel that has none yet. */
  protected initialValue(_channel: Channel): T | null {
    return null;
  }

  #track(channel: Channel): void {
    const first = !this.#known.has(channel);
    if (first) {
      const ref = new WeakRef(channel);
      this.#known.add(channel);
      this.#channels.add(ref);
      this.#collector.register(channel, ref);
    }
    if (this.#removeOnClose && (first || !channel.isOpen())) {
      channel.getCloseFuture().addListener(() => this.#values.delete(channel));
    }
  }
}
