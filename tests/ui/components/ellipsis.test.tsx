import { act, fireEvent, screen } from '@testing-library/react';
import { Ellipsis } from '@/components/Ellipsis';
import { renderInApp } from '../../support/ui-render';

const text = 'Senior manager of supplier relations';
const tooltip = () => screen.queryByRole('tooltip');
const settle = () => act(() => jest.advanceTimersByTimeAsync(1000));

// jsdom lays nothing out, so the widths are given.
function layOut({ textWidth, boxWidth }) {
  const origin = { x: 0, y: 0, height: 20 };
  jest.spyOn(Range.prototype, 'getBoundingClientRect').mockReturnValue({ ...origin, width: textWidth });
  jest.spyOn(Element.prototype, 'getBoundingClientRect').mockReturnValue({ ...origin, width: boxWidth });
}

async function hover() {
  fireEvent.mouseEnter(screen.getByText(text));
  await settle();
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

test.each([200.25, 500])('shows the whole text on hover when it takes %d px of 200', async (textWidth) => {
  layOut({ textWidth, boxWidth: 200 });
  renderInApp(<Ellipsis>{text}</Ellipsis>);

  await hover();

  expect(tooltip()).toHaveTextContent(text);
});

test('shows no tooltip while the text just fits, and measures again at the next hover', async () => {
  layOut({ textWidth: 200, boxWidth: 200 });
  renderInApp(<Ellipsis>{text}</Ellipsis>);
  await hover();
  expect(tooltip()).not.toBeInTheDocument();
  fireEvent.mouseLeave(screen.getByText(text));
  await settle();

  layOut({ textWidth: 200, boxWidth: 120 });
  await hover();

  expect(tooltip()).toHaveTextContent(text);
});

test('shows the tooltip while a link inside has the focus', async () => {
  layOut({ textWidth: 500, boxWidth: 200 });
  renderInApp(
    <Ellipsis tooltip={text}>
      <a href="/people/1">{text}</a>
    </Ellipsis>,
  );

  act(() => screen.getByRole('link').focus());
  await settle();
  expect(tooltip()).toHaveTextContent(text);

  act(() => screen.getByRole('link').blur());
  await settle();
  expect(tooltip()).not.toBeInTheDocument();
});

test('neither measures nor observes until it is hovered', async () => {
  const measure = jest.spyOn(Range.prototype, 'getBoundingClientRect');
  const observe = jest.spyOn(ResizeObserver.prototype, 'observe');

  renderInApp(<Ellipsis>{text}</Ellipsis>);
  await settle();

  expect(measure).not.toHaveBeenCalled();
  expect(observe).not.toHaveBeenCalled();
});
