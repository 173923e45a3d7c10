import { IndexOutOfBoundsException } from '../../../jdk/exceptions.js';
import { checkNotNull } from '../../../jdk/preconditions.js';
import type { InetSocketAddress } from '../../../jdk/socket-address.js';
import type { ChannelHandlerContext } from '../../channel/channel-handler-context.js';
import type { ChannelEvent } from '../../channel/events.js';
import { IpFilteringHandlerImpl } from './ip-filtering-handler.js';
import type { IpFilterRule } from './ip-subnet.js';

type Rules = Iterable<IpFilterRule>;

/**
 * Allows or denies a peer by the first rule that contains it, and allows one that is in none. The list may
 * change at any time. As in Java, two subnet rules for one block are equal, even if only one of them allows.
 *
 * @example
 * pipeline.addFirst('firewall', new IpFilterRuleHandler(new IpFilterRuleList('+c:10.0.0.0/8, -i:*')));
 */
export class IpFilterRuleHandler extends IpFilteringHandlerImpl {
  #rules: IpFilterRule[];

  constructor(rules: Rules | null = null) {
    super();
    this.#rules = checked(rules ?? []);
  }

  size(): number {
    return this.#rules.length;
  }

  isEmpty(): boolean {
    return this.#rules.length === 0;
  }

  get(index: number): IpFilterRule {
    return this.#rules[this.#checkIndex(index, this.size() - 1)];
  }

  /** @returns the rule that was there. */
  set(index: number, rule: IpFilterRule): IpFilterRule {
    const old = this.get(index);
    this.#rules[index] = checkNotNull(rule, 'rule');
    return old;
  }

  contains(rule: IpFilterRule): boolean {
    return indexOf(this.#rules, rule) >= 0;
  }

  containsAll(rules: Rules): boolean {
    return [...rules].every((rule) => this.contains(rule));
  }

  add(...args: [rule: IpFilterRule] | [index: number, rule: IpFilterRule]): void {
    if (args.length === 1) this.#rules.push(checkNotNull(args[0], 'rule'));
    else this.addAll(args[0], [args[1]]);
  }

  addAll(...args: [rules: Rules] | [index: number, rules: Rules]): void {
    const [index, rules] = args.length === 1 ? [this.size(), args[0]] : args;
    this.#checkIndex(index, this.size());
    this.#rules = this.#rules.slice(0, index).concat(checked(rules), this.#rules.slice(index));
  }

  addIfAbsent(rule: IpFilterRule): boolean {
    if (this.contains(rule)) return false;
    this.add(rule);
    return true;
  }

  /** @returns how many it added. */
  addAllAbsent(rules: Rules): number {
    return checked(rules).filter((rule) => this.addIfAbsent(rule)).length;
  }

  remove(rule: IpFilterRule): void;
  remove(index: number): IpFilterRule;
  remove(which: IpFilterRule | number): IpFilterRule | void {
    const index =
      typeof which === 'number' ? this.#checkIndex(which, this.size() - 1) : indexOf(this.#rules, which);
    if (index >= 0) return this.#rules.splice(index, 1)[0];
  }

  removeAll(rules: Rules): void {
    const unwanted = [...rules];
    this.#rules = this.#rules.filter((rule) => indexOf(unwanted, rule) < 0);
  }

  retainAll(rules: Rules): void {
    const wanted = [...rules];
    this.#rules = this.#rules.filter((rule) => indexOf(wanted, rule) >= 0);
  }

  clear(): void {
    this.#rules = [];
  }

  protected accept(_ctx: ChannelHandlerContext, _e: ChannelEvent, peer: InetSocketAddress): boolean {
    if (this.isEmpty()) return true;
    const address = checkNotNull(peer.getAddress(), 'address');
    return this.#rules.find((rule) => rule.contains(address))?.isAllowRule() ?? true;
  }

  #checkIndex(index: number, max: number): number {
    if (Number.isInteger(index) && index >= 0 && index <= max) return index;
    throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
  }
}

function checked(rules: Rules): IpFilterRule[] {
  return Array.from(checkNotNull(rules, 'rules'), (rule) => checkNotNull(rule, 'rule'));
}

function indexOf(rules: IpFilterRule[], wanted: IpFilterRule & { equals?(other: unknown): boolean }): number {
  checkNotNull(wanted, 'rule');
  return rules.findIndex((rule) => wanted.equals?.(rule) ?? rule === wanted);
}
