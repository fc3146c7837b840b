import { ConfigProvider, Flex } from 'antd';
import enUS from 'antd/locale/en_US';
import zhCN from 'antd/locale/zh_CN';
import type { ReactElement } from 'react';
import { useKitText } from '@/components/locale';

const texts = {
  'en-US': { selected: (count: number) => `${count} selected` },
  'zh-CN': { selected: (count: number) => `已选 ${count} 项` },
};

function SelectionCount({ count }: { count: number }): ReactElement {
  const text = useKitText(texts);
  return <span>{text.selected(count)}</span>;
}

export default function Demo(): ReactElement {
  return (
    <Flex gap="large">
      <ConfigProvider locale={enUS}>
        <SelectionCount count={3} />
      </ConfigProvider>
      <ConfigProvider locale={zhCN}>
        <SelectionCount count={3} />
      </ConfigProvider>
    </Flex>
  );
}
