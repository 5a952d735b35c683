import { openStore, type Store, type StoreOptions } from './openStore';

/** Opens the store for an action. The database's faults come out as clear messages. */
export async function withStore<T>(action: (store: Store) => Promise<T>, options?: StoreOptions): Promise<T> {
  const store = await openStore(options);
  try {
    return await action(store);
  } catch (error) {
    throw store.explain(error);
  } finally {
    await store.close();
  }
}
