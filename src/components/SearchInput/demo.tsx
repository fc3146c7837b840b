import { Flex } from 'antd';
import { type ReactElement, useState } from 'react';
import { SearchInput } from '@/components/SearchInput';

export default function Demo(): ReactElement {
  const [query, setQuery] = useState('');
  return (
    <Flex vertical gap="small">
      <SearchInput placeholder="Search" value={query} onSearch={setQuery} />
      <output>Searching for: {query}</output>
    </Flex>
  );
}
