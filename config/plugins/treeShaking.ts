import type { IApi } from '@umijs/max';

/** Says which of Umi's generated files have side effects. Otherwise every page would load all that `@umijs/max` exports. */
export default function treeShaking(api: IApi): void {
  api.onGenerateFiles(() => {
    const sideEffects = ['./umi.ts', './core/*', '**/runtime.tsx', '*.css'];
    api.writeTmpFile({ noPluginDir: true, path: 'package.json', content: JSON.stringify({ sideEffects }) });
  });
}
