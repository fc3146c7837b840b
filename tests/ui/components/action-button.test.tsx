import { act, fireEvent, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createRef } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { renderInApp } from '../../support/ui-render';

const button = () => screen.getByRole('button', { name: /Go/ });
const spinner = () => screen.queryByRole('img', { name: 'loading' });
const dialogClosed = () => waitFor(() => expect(screen.queryByRole('dialog')).not.toBeInTheDocument());

function slowAction() {
  let finish;
  const onClick = jest.fn(() => new Promise((resolve) => (finish = resolve)));
  return { onClick, finish: () => act(async () => finish()) };
}

test('forwards its ref and the props of Button', () => {
  const ref = createRef<HTMLButtonElement>();
  renderInApp(
    <ActionButton ref={ref} htmlType="submit" loading>
      Go
    </ActionButton>,
  );

  expect(ref.current).toBe(button());
  expect(button()).toHaveAttribute('type', 'submit');
  expect(spinner()).toBeInTheDocument();
});

describe('while the action runs', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());
  const pass = (ms) => act(() => jest.advanceTimersByTimeAsync(ms));

  test('ignores further clicks, even in the same tick, until it ends', async () => {
    const { onClick, finish } = slowAction();
    renderInApp(<ActionButton onClick={onClick}>Go</ActionButton>);

    act(() => {
      button().click();
      button().click();
    });
    await pass(100);
    fireEvent.click(button());
    expect(onClick).toHaveBeenCalledTimes(1);

    await finish();
    fireEvent.click(button());
    expect(onClick).toHaveBeenCalledTimes(2);
  });

  test('is busy at once, and shows the spinner from 200 ms on', async () => {
    const { onClick, finish } = slowAction();
    renderInApp(<ActionButton onClick={onClick}>Go</ActionButton>);

    fireEvent.click(button());
    expect(button()).toHaveAttribute('aria-busy', 'true');
    await pass(199);
    expect(spinner()).not.toBeInTheDocument();
    await pass(1);
    expect(spinner()).toBeInTheDocument();

    await finish();
    expect(spinner()).not.toBeInTheDocument();
    expect(button()).not.toHaveAttribute('aria-busy');
  });

  test('never shows the spinner for a quick action', async () => {
    const { onClick, finish } = slowAction();
    renderInApp(<ActionButton onClick={onClick}>Go</ActionButton>);

    fireEvent.click(button());
    await pass(150);
    await finish();
    await pass(1000);

    expect(spinner()).not.toBeInTheDocument();
  });

  test('leaves no timer after unmounting', async () => {
    const { unmount } = renderInApp(<ActionButton onClick={slowAction().onClick}>Go</ActionButton>);
    fireEvent.click(button());
    await pass(100);
    expect(jest.getTimerCount()).toBeGreaterThan(0);

    unmount();
    await pass(0);

    expect(jest.getTimerCount()).toBe(0);
  });
});

describe('a failure', () => {
  const throwNow = () => {
    throw new Error('No such person.');
  };

  test.each([
    ['a rejected promise', () => Promise.reject(new Error('The server is down.')), 'The server is down.'],
    ['a thrown error', throwNow, 'No such person.'],
    ['a rejection without a message', () => Promise.reject(), 'The action failed. Please try again.'],
  ])('from %s is shown, and frees the button', async (_, action, message) => {
    const onClick = jest.fn().mockImplementationOnce(action);
    renderInApp(<ActionButton onClick={onClick}>Go</ActionButton>);

    await userEvent.click(button());
    expect(await screen.findByText(message)).toBeInTheDocument();

    await userEvent.click(button());
    expect(onClick).toHaveBeenCalledTimes(2);
  });
});

describe('a confirmation', () => {
  const confirm = { title: 'Deactivate Li Na?', description: 'She is signed out at once.', okText: 'Deactivate' };
  const focusOn = (name) => waitFor(() => expect(screen.getByRole('button', { name })).toHaveFocus());

  async function askByKeyboard(props) {
    const onClick = jest.fn();
    const view = renderInApp(
      <ActionButton confirm={confirm} onClick={onClick} {...props}>
        Go
      </ActionButton>,
    );
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    return { ...view, onClick, dialog: await screen.findByRole('dialog', { name: confirm.title }) };
  }

  test('runs the action once accepted, and returns the focus', async () => {
    const { onClick, dialog } = await askByKeyboard({ danger: true });
    expect(within(dialog).getByText(confirm.description)).toBeInTheDocument();
    await focusOn('Cancel');
    expect(onClick).not.toHaveBeenCalled();

    await userEvent.tab();
    await userEvent.keyboard('{Enter}');

    await dialogClosed();
    expect(onClick).toHaveBeenCalledTimes(1);
    expect(button()).toHaveFocus();
  });

  test.each(['{Escape}', '{Enter}'])('of a dangerous action is declined by %s, and can be asked again', async (key) => {
    const { onClick } = await askByKeyboard({ danger: true });
    await focusOn('Cancel');

    await userEvent.keyboard(key);

    await dialogClosed();
    expect(onClick).not.toHaveBeenCalled();
    expect(button()).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    expect(await screen.findByRole('dialog')).toBeInTheDocument();
  });

  test('of a harmless action starts on its OK button', async () => {
    await askByKeyboard({});

    await focusOn('Deactivate');
  });

  test('closes when its button goes away', async () => {
    const { onClick, rerender } = await askByKeyboard({ danger: true });

    rerender(null);

    await dialogClosed();
    expect(onClick).not.toHaveBeenCalled();
  });

  test('opens once for two clicks, and submits no form meanwhile', async () => {
    const onSubmit = jest.fn();
    renderInApp(
      <form onSubmit={onSubmit}>
        <ActionButton htmlType="submit" confirm={confirm}>
          Go
        </ActionButton>
      </form>,
    );

    act(() => {
      button().click();
      button().click();
    });

    expect(await screen.findAllByRole('dialog')).toHaveLength(1);
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

describe('a reason for being disabled', () => {
  const reason = 'You cannot deactivate yourself.';

  test('reaches screen readers and the keyboard', async () => {
    renderInApp(<ActionButton disabledReason={reason}>Go</ActionButton>);
    expect(button()).toHaveAttribute('aria-disabled', 'true');
    expect(button()).toHaveAccessibleDescription(reason);

    await userEvent.tab();

    expect(await screen.findByRole('tooltip')).toHaveTextContent(reason);
    expect(button()).toHaveAccessibleDescription(reason);

    await userEvent.tab();

    await waitFor(() => expect(screen.queryByRole('tooltip')).not.toBeInTheDocument());
  });

  test('stops the action and the form, until it is lifted', async () => {
    const onClick = jest.fn();
    const onSubmit = jest.fn((event) => event.preventDefault());
    const form = (disabledReason) => (
      <form onSubmit={onSubmit}>
        <ActionButton htmlType="submit" disabledReason={disabledReason} onClick={onClick}>
          Go
        </ActionButton>
      </form>
    );
    const { rerender } = renderInApp(form(reason));

    await userEvent.click(button());
    await userEvent.keyboard('{Enter}');
    expect(onClick).not.toHaveBeenCalled();
    expect(onSubmit).not.toHaveBeenCalled();

    rerender(form(undefined));
    await userEvent.keyboard('{Enter}');
    expect(onClick).toHaveBeenCalledTimes(1);
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });
});
