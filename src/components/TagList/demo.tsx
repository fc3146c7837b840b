import { type ReactElement, useState } from 'react';
import { TagList } from '@/components/TagList';

export default function Demo(): ReactElement {
  const [tags, setTags] = useState(['Q3', 'Shanghai']);
  return <TagList aria-label="Tags" value={tags} onChange={setTags} maxCount={5} maxLength={20} />;
}
