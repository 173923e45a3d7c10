import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { hideInternals } from './scripts/hide-internals.js';

const entryPoints = ['legacy', 'modern', 'adapters', 'testing'];

// Each API's view of a channel, pipeline or handler leads to the other's, so these modules import each other.
// They use each other only inside functions: no `extends` or module-level value may depend on their order.
const mutualViews = [
  'bridge/bridge',
  'channel/conversions',
  'pipeline/bridge-handlers',
  'pipeline/guest-handler',
  'pipeline/handlers',
  'pipeline/legacy-pipeline-as-modern',
  'pipeline/modern-pipeline-as-legacy',
  'pipeline/stand',
].map((name) => resolve(`adapters/${name}.ts`));

function failUnlessMutualViews({ code, ids, message }) {
  if (code === 'CIRCULAR_DEPENDENCY' && ids.every((id) => mutualViews.includes(resolve(id)))) return;
  throw new Error(`${code}: ${message}`);
}

// One build for all entry points: what they share lands in common chunks, so a class has one identity.
export default {
  input: Object.fromEntries(entryPoints.map((name) => [name, `exports/${name}.ts`])),
  output: { dir: 'dist', format: 'es', chunkFileNames: 'chunks/[name]-[hash].js' },
  external: [/^node:/],
  onwarn: failUnlessMutualViews,
  plugins: [
    { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) },
    typescript({
      tsconfig: 'tsconfig.build.json',
      noEmitOnError: true,
      transformers: { afterDeclarations: [hideInternals] },
    }),
  ],
};
