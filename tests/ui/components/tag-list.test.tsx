import { fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { type FormEvent, useState } from 'react';
import { TagList } from '@/components/TagList';
import { renderInApp } from '../../support/ui-render';

function TagForm({ onSubmit }: { onSubmit: (event: FormEvent) => void }) {
  const [tags, setTags] = useState(['Q3']);
  return (
    <form onSubmit={onSubmit}>
      <TagList aria-label="Tags" value={tags} onChange={setTags} maxCount={3} />
      <output>{tags.join('|')}</output>
      <button type="submit">Send</button>
    </form>
  );
}

function setUp() {
  const onSubmit = jest.fn((event) => event.preventDefault());
  renderInApp(<TagForm onSubmit={onSubmit} />);
  return { onSubmit, input: screen.getByLabelText('Tags'), tags: () => screen.getByRole('status').textContent };
}

test('Enter and leaving the field add a tag, and submit nothing', async () => {
  const { input, tags, onSubmit } = setUp();

  await userEvent.type(input, ' {Enter} trade  fair {Enter}上海{Tab}');

  expect(tags()).toBe('Q3|trade fair|上海');
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a duplicate, and one tag too many, are refused with the reason', async () => {
  const { input, tags } = setUp();

  await userEvent.type(input, 'q3{Enter}');
  expect(screen.getByRole('alert')).toHaveTextContent('“Q3” is already there.');

  await userEvent.keyboard('a{Enter}b{Enter}c{Enter}');
  expect(screen.getByRole('alert')).toHaveTextContent('Use at most 3 tags.');
  expect(input).toHaveValue('c');
  expect(tags()).toBe('Q3|a|b');
});

test('a tag goes by its button, or by Backspace', async () => {
  const { input, tags } = setUp();
  await userEvent.type(input, 'a{Enter}b{Enter}');

  await userEvent.click(screen.getByRole('button', { name: 'Remove Q3' }));
  await userEvent.keyboard('{Backspace}');

  expect(tags()).toBe('a');
});

test.each([
  ['Chromium', { isComposing: true }],
  ['Safari', { keyCode: 229 }],
])('the Enter that confirms a composition in %s adds no tag', async (_, marks) => {
  const { input, tags } = setUp();
  await userEvent.type(input, 'shanghai');

  fireEvent.keyDown(input, { key: 'Enter', ...marks });

  expect(tags()).toBe('Q3');
  expect(input).toHaveValue('shanghai');
});
