import { openStore, type Store } from '@spandrel/store';

export async function withStore<T>(action: (store: Store) => Promise<T>): Promise<T> {
  const store = await openStore();
  try {
    return await action(store);
  } finally {
    await store.close();
  }
}
