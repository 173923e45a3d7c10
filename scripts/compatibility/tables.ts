import { compare } from '../typings.js';
import type { Absence } from './absences.js';
import type { Coverage, PackageCoverage } from './coverage.js';

export interface ConformanceCount {
  what: string;
  against: string;
  same: number;
  departing: number;
}

type Cell = string | number;

function table(head: string[], rows: Cell[][]): string {
  const rule = rows[0].map((cell) => (typeof cell === 'number' ? '--:' : '---'));
  const text = (cell: Cell) => cell.toLocaleString('en-US');
  return [head, rule, ...rows].map((row) => `| ${row.map(text).join(' | ')} |`).join('\n');
}

export function conformanceTable(counts: ConformanceCount[]): string {
  return table(
    ['What', 'Recorded from', 'Compared', 'The same', 'With a named departure'],
    counts.map(({ what, against, same, departing }) => [what, against, same + departing, same, departing]),
  );
}

export function packageTable({ packages }: Coverage): string {
  const figures = (counts: PackageCoverage) => [
    counts.presentTypes,
    counts.types - counts.presentTypes,
    counts.presentMembers,
    counts.members - counts.presentMembers,
  ];
  const all = [...packages.values()].map(figures);
  const totals = all[0].map((_, column) => all.reduce((sum, row) => sum + row[column], 0));
  const rows = [...packages]
    .sort(([a], [b]) => compare(a, b))
    .map(([name, counts]) => [`\`${name}\``, ...figures(counts)]);
  return table(
    ['Package', 'Types present', 'Types absent', 'Their members present', 'Absent'],
    [...rows, ['**All**', ...totals]],
  );
}

/** A list rather than a table, whose cells would be too wide to read in the source. */
export function absenceList({ explained }: Coverage, absences: readonly Absence[]): string {
  const entry = (absence: Absence) => [
    `- ${[...explained.get(absence)!]
      .sort(compare)
      .map((name) => `\`${name}\``)
      .join(',\n  ')}`,
    `  ${absence.reason}`,
  ];
  return absences.flatMap(entry).join('\n\n');
}

/** Replaces what stands between `<!-- begin NAME -->` and `<!-- end -->`. */
export function fillIn(page: string, parts: Record<string, string>): string {
  return Object.entries(parts).reduce((text, [name, part]) => {
    const place = new RegExp(`(<!-- begin ${name} -->)[^]*?(<!-- end -->)`);
    if (!place.test(text)) throw new Error(`The page has no <!-- begin ${name} --> … <!-- end -->`);
    return text.replace(place, (_, begin: string, end: string) => [begin, part, end].join('\n\n'));
  }, page);
}
