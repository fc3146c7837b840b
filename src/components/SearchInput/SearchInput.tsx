import { SearchOutlined } from '@ant-design/icons';
import { useDebounceFn } from 'ahooks';
import { Input, type InputProps } from 'antd';
import { type ReactElement, useState } from 'react';

interface SearchInputProps extends Omit<InputProps, 'value' | 'onChange' | 'placeholder'> {
  value: string | undefined;
  /** Called after a pause in typing, or on Enter; never with half-composed input-method text. */
  onSearch: (text: string) => void;
  /** Also the field's accessible name. */
  placeholder: string;
}

export function SearchInput({ value = '', onSearch, ...inputProps }: SearchInputProps): ReactElement {
  const [text, setText] = useState(value);
  const [lastSearch, setLastSearch] = useState(value);
  const [lastValue, setLastValue] = useState(value);
  const search = useDebounceFn(
    (typed: string) => {
      // A value from elsewhere may have replaced the text during the wait.
      if (typed !== text) return;
      setLastSearch(typed);
      onSearch(typed);
    },
    { wait: 250 },
  );

  if (value !== lastValue) {
    setLastValue(value);
    setLastSearch(value);
    // Our own search coming back must not undo what has been typed since.
    if (value !== lastSearch) setText(value);
  }

  return (
    <Input
      allowClear
      role="searchbox"
      aria-label={inputProps.placeholder}
      prefix={<SearchOutlined aria-hidden />}
      {...inputProps}
      value={text}
      onChange={({ target, nativeEvent }) => {
        setText(target.value);
        if (!(nativeEvent as InputEvent).isComposing) search.run(target.value);
      }}
      onCompositionEnd={({ currentTarget }) => search.run(currentTarget.value)}
      onPressEnter={search.flush}
    />
  );
}
