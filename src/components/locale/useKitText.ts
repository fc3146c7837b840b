import { ConfigProvider } from 'antd';
import { useContext } from 'react';

/**
 * A component's own texts, in the language of the nearest antd ConfigProvider.
 * Each language's type is bound by the other's, so a key that only one of them has fails the type check.
 */
export function useKitText<English extends Record<keyof Chinese, unknown>, Chinese extends English>(texts: {
  'en-US': English;
  'zh-CN': Chinese;
}): English {
  const { locale } = useContext(ConfigProvider.ConfigContext);
  return texts[locale?.locale.startsWith('zh') ? 'zh-CN' : 'en-US'];
}
