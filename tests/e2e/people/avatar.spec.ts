import { button, expect, test } from '../../support/e2e';
import { handOver, picture } from '../../support/e2e/files';

test('a picture is held until Save, replaces the one before, and is removed', async ({ openAs }) => {
  const page = await openAs('employee', '/people/5');
  const sent: (string | null)[] = [];
  page.on('request', (request) => {
    if (request.method() === 'POST') sent.push(new URL(request.url()).searchParams.get('name'));
  });
  const editor = page.getByRole('dialog');
  const zone = button(editor, /Choose a picture/);
  const inHeader = button(page, /^Account: /).locator('img');

  await button(page, 'Change picture').click();
  await handOver(zone, 'drop', picture('first.png'));
  await handOver(zone, 'paste', picture('second.png'));
  await expect(editor.getByRole('listitem')).toHaveText(['second.pngNot uploaded yet']);
  await expect(editor.getByRole('img', { name: 'Preview' })).toHaveJSProperty('naturalWidth', 240);
  expect(sent).toEqual([]);
  await button(editor, 'Save').click();
  await expect(inHeader).toHaveJSProperty('naturalWidth', 240);
  const before = String(await inHeader.getAttribute('src'));

  await button(page, 'Change picture').click();
  await handOver(zone, 'drop', picture('third.png'));
  await button(editor, 'Save').click();
  await expect(inHeader).not.toHaveAttribute('src', before);
  expect(sent).toEqual(['second.png', 'third.png']);

  await button(page, 'Change picture').click();
  await button(editor, 'Remove Current picture').click();
  await button(editor, 'Save').click();
  await expect(inHeader).toHaveCount(0);
});
