import { basename, join } from 'node:path';
import { ROOT, run } from '../project.js';

const PREFIX = 'org.jboss.netty.';

export interface JavaMember {
  /** `new` for a constructor. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isPublic: boolean;
  /** Simple names without type arguments. `null` for a field. */
  readonly parameters: readonly string[] | null;
}

export interface JavaType {
  /** Below `org.jboss.netty`. */
  readonly packageName: string;
  /** `HttpHeaders.Names` for a nested type. */
  readonly name: string;
  /** The public and protected members that it declares, or inherits from a type that is not public. */
  readonly members: readonly JavaMember[];
}

interface ClassFile {
  readonly isPublic: boolean;
  readonly parents: readonly string[];
  readonly members: readonly JavaMember[];
}

/** Has Maven fetch a jar, and returns its path. */
export function fetchJar(group: string, artifact: string, version: string): string {
  const folder = join(ROOT, '.cache');
  const options = [`-Dartifact=${group}:${artifact}:${version}`, `-DoutputDirectory=${folder}`];
  run('mvn', ['--batch-mode', '--quiet', 'dependency:copy', ...options]);
  return join(folder, `${artifact}-${version}.jar`);
}

/** The public types of a Netty 3 jar, less those of its `internal` packages. */
export function readJar(jar: string): JavaType[] {
  const names = run('jar', ['--list', '--file', jar])
    .split(/\r?\n/)
    .filter((entry) => entry.endsWith('.class') && !/\/internal\/|\$\d|package-info/.test(entry))
    .map((entry) => entry.slice(0, -'.class'.length).replaceAll('/', '.'));
  const classes = parseJavap(run('javap', ['-protected', '-classpath', jar, ...names]));
  if (classes.size !== names.length) {
    throw new Error(`Understood ${classes.size} of the ${names.length} classes of ${basename(jar)}`);
  }

  const isReachable = (name: string): boolean =>
    classes.get(name)?.isPublic === true &&
    (!name.includes('$') || isReachable(name.slice(0, name.lastIndexOf('$'))));
  const hiddenMembers = (name: string): JavaMember[] => {
    const parent = classes.get(name);
    if (parent === undefined || parent.isPublic) return [];
    return [...parent.members.filter(({ name }) => name !== 'new'), ...parent.parents.flatMap(hiddenMembers)];
  };

  return names
    .filter(isReachable)
    .sort()
    .map((name) => {
      const { members, parents } = classes.get(name)!;
      const all = [...members, ...parents.flatMap(hiddenMembers)];
      return {
        packageName: name.slice(PREFIX.length, name.lastIndexOf('.')),
        name: simpleName(name),
        // A covariant override is in the class file twice.
        members: [...new Map(all.map((member) => [signatureOf(member), member])).values()],
      };
    });
}

export function signatureOf({ name, parameters }: JavaMember): string {
  return parameters === null ? name : `${name}(${parameters.join(', ')})`;
}

function parseJavap(output: string): Map<string, ClassFile> {
  const classes = new Map<string, ClassFile>();
  const pattern = /^([a-z ]*?)(?:class|interface) (\S+)(.*)\{\r?\n([^}]*)\}/gm;
  for (const [, modifiers, name, heritage, body] of withoutTypeArguments(output).matchAll(pattern)) {
    const lines = body.split('\n').filter((line) => /^ +(public|protected) /.test(line));
    classes.set(name, {
      isPublic: modifiers.includes('public'),
      parents: heritage.match(/[\w$]+(\.[\w$]+)+/g) ?? [],
      members: lines.map((line) => parseMember(line, name)),
    });
  }
  return classes;
}

function parseMember(line: string, owner: string): JavaMember {
  const [, name, parameters] = /([\w.$]+)(?:\((.*)\).*)?;/.exec(line) as (string | undefined)[];
  return {
    name: name === owner ? 'new' : name!,
    isStatic: line.includes(' static '),
    isPublic: line.includes(' public '),
    parameters: parameters?.split(', ').filter(Boolean).map(simpleName) ?? null,
  };
}

function withoutTypeArguments(text: string): string {
  const shorter = text.replaceAll(/<[^<>]*>/g, '');
  return shorter === text ? text : withoutTypeArguments(shorter);
}

function simpleName(name: string): string {
  return name.replace(/^([a-z0-9]+\.)+(?=[A-Z])/, '').replaceAll('$', '.');
}
