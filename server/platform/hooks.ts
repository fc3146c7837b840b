import type { ChangeContext } from './access/actor';

type Listener<Event, Context> = (context: Context, event: Event) => Promise<void>;

/** Lets a feature react to one that it imports, which can't import it back. Listeners run in the change's transaction. */
export class Hook<Event, Context = ChangeContext> {
  private readonly listeners: Listener<Event, Context>[] = [];

  listen(listener: Listener<Event, Context>): void {
    this.listeners.push(listener);
  }

  async emit(context: Context, event: Event): Promise<void> {
    for (const listener of this.listeners) await listener(context, event);
  }
}
