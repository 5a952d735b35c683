import type * as core from '@tensorflow/tfjs-core';
import { createRequire } from 'node:module';

export type Backend = 'tensorflow' | 'wasm';

export interface TensorFlow {
  tf: typeof core;
  backend: Backend;
}

/** The native back end where its library loads, and WebAssembly otherwise. */
export async function loadTensorFlow(): Promise<TensorFlow> {
  // As CommonJS, so that the back ends register with this very copy of the core.
  const require = createRequire(import.meta.url);
  const tf: typeof core = require('@tensorflow/tfjs-core');
  // Production mode silences its advice.
  tf.enableProdMode();
  try {
    require('@tensorflow/tfjs-node');
    // The library can load and still not work with this version of Node.
    if (await tf.setBackend('tensorflow')) {
      tf.tidy(() => tf.relu(tf.matMul(tf.ones([2, 1, 1]), tf.ones([2, 1, 1]))).dataSync());
      return { tf, backend: 'tensorflow' };
    }
  } catch {
    // It is an optional dependency.
  }
  require('@tensorflow/tfjs-backend-wasm');
  if (!(await tf.setBackend('wasm'))) throw new Error("TensorFlow.js's WebAssembly back end did not start.");
  return { tf, backend: 'wasm' };
}
