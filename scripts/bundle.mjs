// Builds dist/: the entries with all their dependencies, Z3, the type declarations and the licences.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const { values } = parseArgs({ options: { out: { type: 'string' }, 'no-types': { type: 'boolean' } } });
const out = resolve(values.out ?? join(root, 'dist'));

// Z3's threads load this file again by its own path, so it has to stay a file, beside its WebAssembly.
const keepZ3Apart = {
  name: 'keep-z3-apart',
  setup: (bundler) => bundler.onResolve({ filter: /z3-built$/ }, () => ({ path: './z3-built.cjs', external: true })),
};

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const files = readdirSync(join(root, folder)).filter((file) => /^(licen[sc]e|copying|notice)/i.test(file));
  const texts = files.sort().map((file) =>
    readFileSync(join(root, folder, file), 'utf8')
      .replaceAll('\r', '')
      .trim(),
  );
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

if (existsSync(out) && readdirSync(out).length > 0 && !existsSync(join(out, 'z3-built.wasm'))) {
  console.error(`${out} holds other files than a bundle; give a new or empty folder`);
  process.exit(2);
}
rmSync(out, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    cli: 'src/cli/main.ts',
    action: 'src/action/main.ts',
    worker: 'src/audit/worker.ts',
    index: 'src/index.ts',
  },
  outdir: out,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  legalComments: 'none',
  metafile: true,
  plugins: [keepZ3Apart],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
copyFileSync(join(root, 'node_modules/z3-solver/build/z3-built.js'), join(out, 'z3-built.cjs'));
copyFileSync(join(root, 'node_modules/z3-solver/build/z3-built.wasm'), join(out, 'z3-built.wasm'));

const packages = new Set(
  Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
);
writeFileSync(
  join(out, 'licenses.txt'),
  `${[...packages]
    .sort()
    .map(licenceOf)
    .join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
);

if (!values['no-types']) {
  const options = ['--declaration', '--emitDeclarationOnly', '--rootDir', 'src', '--outDir', join(out, 'types')];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...options], {
    cwd: root,
    stdio: 'inherit',
    timeout: 300_000,
  });
  // Only the declarations that the API mentions are shipped.
  const wanted = new Set([join(out, 'types', 'index.d.ts')]);
  for (const file of wanted) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/['"](\.[^'"]+)\.js['"]/g))
      wanted.add(join(dirname(file), `${path}.d.ts`));
  }
  const texts = [...wanted].map((file) => [file, readFileSync(file)]);
  rmSync(join(out, 'types'), { recursive: true });
  for (const [file, text] of texts) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
