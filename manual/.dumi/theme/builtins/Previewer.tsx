import { App, Button, ConfigProvider } from 'antd';
import enUS from 'antd/locale/en_US';
import zhCN from 'antd/locale/zh_CN';
// The types of 'dumi' itself exist only after a build; these paths let the app's type check cover this file.
import type { IPreviewerProps } from 'dumi/dist/client/theme-api/types';
import { usePrefersColor } from 'dumi/dist/client/theme-api/usePrefersColor';
import DefaultPreviewer from 'dumi/theme-default/builtins/Previewer';
import { type ReactElement, useState } from 'react';
import { themes } from '@/shell/ColorMode';

/** The frame of every demo. It gives what the app gives a page: the theme, a language and antd's `App`. */
export default function Previewer(props: IPreviewerProps): ReactElement {
  const [mode = 'light'] = usePrefersColor();
  const [isChinese, setChinese] = useState(false);

  const languageSwitch = (
    <Button type="text" size="small" onClick={() => setChinese(!isChinese)}>
      {isChinese ? 'English' : '中文'}
    </Button>
  );

  return (
    <ConfigProvider theme={themes[mode]} locale={isChinese ? zhCN : enUS} button={{ autoInsertSpace: false }}>
      <App>
        {/* The sandboxes are on other hosts, and a demo on a page of its own would lack this frame. */}
        <DefaultPreviewer {...props} disabledActions={['CSB', 'STACKBLITZ', 'EXTERNAL']} extra={languageSwitch} />
      </App>
    </ConfigProvider>
  );
}
