import type { IApi } from '@umijs/max';

/** Exports each route's `import()` from `@umijs/max`. Umi keeps its own inside React's `lazy`, where nothing can call it. */
export default function routeLoaders(api: IApi): void {
  api.onGenerateFiles(() => {
    const routes: { id: string; file?: string }[] = Object.values(api.appData.routes);
    const loaders = routes.flatMap(({ id, file }) => (file ? `  '${id}': () => import(${JSON.stringify(file)}),` : []));
    api.writeTmpFile({
      path: 'index.ts',
      content: [
        "import type { ComponentType } from 'react';",
        'export const routeLoaders: Record<string, () => Promise<{ default: ComponentType }>> = {',
        ...loaders,
        '};',
      ].join('\n'),
    });
  });
}
