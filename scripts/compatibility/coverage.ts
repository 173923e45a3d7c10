import type { Absence } from './absences.js';
import { type JavaMember, type JavaType, signatureOf } from './jar.js';

export interface Api {
  hasType(type: JavaType): boolean;
  hasMember(type: JavaType, member: JavaMember): boolean;
}

export interface PackageCoverage {
  types: number;
  presentTypes: number;
  /** Members are counted for the types that are present, each overload for itself. */
  members: number;
  presentMembers: number;
}

export interface Coverage {
  readonly packages: Map<string, PackageCoverage>;
  /** For each reason, the names of what it explains. */
  readonly explained: Map<Absence, Set<string>>;
}

/** Compares a jar with an API. It throws if something is absent without a reason, or a reason explains nothing. */
export function measure(types: JavaType[], api: Api, absences: readonly Absence[]): Coverage {
  const packages = new Map<string, PackageCoverage>();
  const explained = new Map(absences.map((absence) => [absence, new Set<string>()]));
  const reasons = new Map(absences.flatMap((absence) => absence.keys.map((key) => [key, absence])));
  const stale = new Set(reasons.keys());
  const unexplained: string[] = [];

  /** The first of the keys that has a reason gives it. One that ends in `*` is shown in place of the name. */
  const explain = (name: string, ...keys: string[]): void => {
    const key = keys.find((candidate) => reasons.has(candidate));
    if (key === undefined) return void unexplained.push(name);
    stale.delete(key);
    explained.get(reasons.get(key)!)!.add(key.endsWith('*') ? key.replace('#', '.') : name);
  };

  for (const type of types) {
    const counts = packages.get(type.packageName) ?? {
      types: 0,
      presentTypes: 0,
      members: 0,
      presentMembers: 0,
    };
    packages.set(type.packageName, counts);
    counts.types++;
    if (!api.hasType(type)) {
      explain(type.name, type.name, `${type.packageName}.*`);
      continue;
    }
    counts.presentTypes++;
    for (const member of type.members) {
      counts.members++;
      if (api.hasMember(type, member)) counts.presentMembers++;
      else explain(nameOf(type, member), `${type.name}#${member.name}`, `${type.name}#*`);
    }
  }

  const problems = [
    ...unexplained.map((name) => `${name} is absent, and has no reason`),
    ...[...stale].map((key) => `${key} has a reason, and is not absent`),
  ];
  if (problems.length > 0)
    throw new Error([...problems, 'See scripts/compatibility/absences.ts.'].join('\n'));
  return { packages, explained };
}

function nameOf(type: JavaType, member: JavaMember): string {
  const signature = signatureOf(member);
  return member.name === 'new' ? signature.replace('new', `new ${type.name}`) : `${type.name}.${signature}`;
}
