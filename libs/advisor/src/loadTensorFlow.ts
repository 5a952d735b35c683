import type { TensorFlow } from '@spandrel/learning';
import type * as core from '@tensorflow/tfjs-core';
import { createRequire } from 'node:module';

// As CommonJS, so that a back end registers with this very copy of the core.
const load = createRequire(import.meta.url);

export async function onWebAssembly(): Promise<TensorFlow> {
  const tf: typeof core = load('@tensorflow/tfjs-core');
  // Production mode silences its advice.
  tf.enableProdMode();
  load('@tensorflow/tfjs-backend-wasm');
  if (!(await tf.setBackend('wasm'))) throw new Error("TensorFlow.js's WebAssembly back end did not start.");
  return { tf, backend: 'wasm' };
}

async function onNativeLibrary(): Promise<TensorFlow> {
  const tf: typeof core = load('@tensorflow/tfjs-node');
  if (!(await tf.setBackend('tensorflow'))) throw new Error("TensorFlow's native library did not start.");
  // The library can load and still not work with this version of Node.
  tf.tidy(() => tf.relu(tf.matMul(tf.ones([2, 1, 1]), tf.ones([2, 1, 1]))).dataSync());
  return { tf, backend: 'tensorflow' };
}

/** The native back end where it is installed and works, and WebAssembly otherwise. */
export function loadTensorFlow(): Promise<TensorFlow> {
  return onNativeLibrary().catch(onWebAssembly);
}
