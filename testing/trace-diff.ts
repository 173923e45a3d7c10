import { AssertionError } from 'node:assert';
import type { Trace } from './trace.js';

/** The equal events that are shown on each side of a change. */
const CONTEXT = 3;
/** Beyond this many pairs of events, the stretch that differs is shown as one change. */
const MAX_PAIRS = 4_000_000;

type Line = `${' ' | '-' | '+'} ${string}`;

/** The differences by observer, `-` for expected and `+` for actual events; `null` if there are none. */
export function diffTraces(expected: Trace, actual: Trace): string | null {
  const observers = [...new Set([...expected.observers(), ...actual.observers()])].sort();
  const sections = observers.flatMap((observer) => {
    const lines = align(expected.events(observer), actual.events(observer));
    return lines.some(isChange) ? [`[${observer}]`, ...aroundChanges(lines)] : [];
  });
  return sections.length > 0 ? sections.join('\n') : null;
}

/** @throws AssertionError whose message holds the diff. */
export function assertSameTrace(expected: Trace, actual: Trace): void {
  const diff = diffTraces(expected, actual);
  if (diff !== null)
    throw new AssertionError({ message: `The traces differ (- expected, + actual):\n${diff}` });
}

function align(expected: string[], actual: string[]): Line[] {
  const shorter = Math.min(expected.length, actual.length);
  let head = 0;
  while (head < shorter && expected[head] === actual[head]) head++;
  let tail = 0;
  while (head + tail < shorter && expected.at(-1 - tail) === actual.at(-1 - tail)) tail++;

  const removed = expected.slice(head, expected.length - tail);
  const added = actual.slice(head, actual.length - tail);
  return [
    ...marked(' ', expected.slice(0, head)),
    ...(removed.length * added.length > MAX_PAIRS
      ? [...marked('-', removed), ...marked('+', added)]
      : shortestEdit(removed, added)),
    ...marked(' ', expected.slice(expected.length - tail)),
  ];
}

function shortestEdit(from: string[], to: string[]): Line[] {
  // common[i][j] is the length of the longest common subsequence of from[i..] and to[j..].
  const common = Array.from({ length: from.length + 1 }, () => new Uint16Array(to.length + 1));
  for (let i = from.length - 1; i >= 0; i--) {
    for (let j = to.length - 1; j >= 0; j--) {
      common[i][j] =
        from[i] === to[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  const lines: Line[] = [];
  let [i, j] = [0, 0];
  while (i < from.length && j < to.length) {
    if (from[i] === to[j]) {
      lines.push(`  ${from[i++]}`);
      j++;
    } else {
      lines.push(common[i + 1][j] >= common[i][j + 1] ? `- ${from[i++]}` : `+ ${to[j++]}`);
    }
  }
  return [...lines, ...marked('-', from.slice(i)), ...marked('+', to.slice(j))];
}

function aroundChanges(lines: Line[]): string[] {
  const shown = lines.map((_, i) => lines.slice(Math.max(0, i - CONTEXT), i + CONTEXT + 1).some(isChange));
  return lines.flatMap((line, i) => (shown[i] ? [line] : i === 0 || shown[i - 1] ? ['  ...'] : []));
}

function marked(mark: ' ' | '-' | '+', events: string[]): Line[] {
  return events.map((event): Line => `${mark} ${event}`);
}

function isChange(line: Line): boolean {
  return !line.startsWith(' ');
}
