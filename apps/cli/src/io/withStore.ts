import { openStore, type Store } from '@spandrel/store';

/** Opens the store for an action. The database's faults come out as clear messages. */
export async function withStore<T>(action: (store: Store) => Promise<T>): Promise<T> {
  const store = await openStore();
  try {
    return await action(store);
  } catch (error) {
    throw store.explain(error);
  } finally {
    await store.close();
  }
}
