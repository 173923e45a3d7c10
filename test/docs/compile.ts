import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { read, ROOT } from './markdown.js';

const entry = (name) => join(ROOT, `exports/${name}.ts`);
const surroundings = (name) => join(ROOT, `test/docs/surroundings/${name}.ts`);

/** Where a fragment finds a name, under each API. The first module that exports it counts. */
const SCOPES = {
  legacy: [surroundings('legacy'), surroundings('shared'), ...['legacy', 'modern'].map(entry)],
  modern: [surroundings('modern'), surroundings('shared'), ...['modern', 'legacy'].map(entry)],
};

/**
 * Writes the samples into a folder and type-checks them in one strict program.
 * @returns the errors of each sample, as one text.
 */
export function compile(samples, folder) {
  const newProgram = programFactory();
  const exportsOf = exportLister(newProgram([...new Set(Object.values(SCOPES).flat())]));

  const write = (path, code) => {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
    return file;
  };
  const forms = samples.map(({ kind, path, code }) =>
    kind === 'fragment'
      ? Object.entries(SCOPES).map(([api, scope]) =>
          write(`${api}/${path}`, complete(code, scope, exportsOf)),
        )
      : [write(path, code)],
  );

  const program = newProgram(forms.flat());
  const errorsIn = (file) => {
    const source = program.getSourceFile(file);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n')).join('\n');
  };
  const errorsOf = (files) => (files.some((file) => !errorsIn(file)) ? '' : files.map(errorsIn).join('\n\n'));
  return new Map(samples.map((sample, i) => [sample, errorsOf(forms[i])]));
}

/** A fragment as a module. Its body is a block, so that it may declare a name that is also imported. */
function complete(code, scope, exportsOf) {
  const IMPORT = /^import [^;]*;/gm;
  const ownImports = (code.match(IMPORT) ?? []).join('\n');
  const wanted = new Set(code.match(/\w+/g));
  for (const name of ['Promise', ...(ownImports.match(/\w+/g) ?? [])]) wanted.delete(name);

  const imports = scope.map((file) => {
    const names = exportsOf(file).filter((name) => wanted.delete(name));
    return `import { ${names.join(', ')} } from ${JSON.stringify(file.replace(/ts$/, 'js'))};`;
  });
  return [...imports, ownImports, '{', code.replace(IMPORT, ''), '}'].join('\n');
}

function exportLister(program) {
  const checker = program.getTypeChecker();
  return (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name);
}

/** Makes programs with the project's options, and parses each file once for all of them. */
function programFactory() {
  const { compilerOptions } = JSON.parse(read('tsconfig.json'));
  const { options } = ts.parseJsonConfigFileContent(
    { compilerOptions, files: [entry('legacy')] },
    ts.sys,
    ROOT,
  );
  // The imports that complete a fragment do not tell types from values.
  Object.assign(options, { verbatimModuleSyntax: false, incremental: false });

  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  const parsed = new Map();
  host.getSourceFile = (file, ...rest) =>
    parsed.get(file) ?? parsed.set(file, parse(file, ...rest)).get(file);
  return (files) => ts.createProgram(files, options, host);
}
