import { renderHook } from '@testing-library/react';
import { ConfigProvider } from 'antd';
import deDE from 'antd/locale/de_DE';
import enUS from 'antd/locale/en_US';
import zhCN from 'antd/locale/zh_CN';
import { useKitText } from '@/components/locale';

const texts = { 'en-US': { save: 'Save' }, 'zh-CN': { save: '保存' } };

test('follows a change of language', () => {
  let locale = enUS;
  const wrapper = ({ children }) => <ConfigProvider locale={locale}>{children}</ConfigProvider>;
  const { result, rerender } = renderHook(() => useKitText(texts), { wrapper });
  expect(result.current.save).toBe('Save');

  locale = zhCN;
  rerender();

  expect(result.current.save).toBe('保存');
});

test.each([
  ['no locale', undefined],
  ['another language', deDE],
])('falls back to English with %s', (_, locale) => {
  const wrapper = ({ children }) => <ConfigProvider locale={locale}>{children}</ConfigProvider>;

  expect(renderHook(() => useKitText(texts), { wrapper }).result.current.save).toBe('Save');
});
