import { type RenderResult, render } from '@testing-library/react';
import { App, ConfigProvider } from 'antd';
import enUS from 'antd/locale/en_US';
import type { ReactElement, ReactNode } from 'react';

const theme = { token: { motion: false } };

function Providers({ children }: { children: ReactNode }): ReactElement {
  return (
    <ConfigProvider locale={enUS} theme={theme}>
      <App>{children}</App>
    </ConfigProvider>
  );
}

/** Renders inside antd's providers, as the app does: in English, and without animation. */
export function renderInApp(ui: ReactNode): RenderResult {
  return render(ui, { wrapper: Providers });
}
