/** What each kernel of response histories exports. The loading of a step is its own. */
interface Stepping {
  start(): void;
  step(rate: number, ...loading: number[]): number;
  readGauges(): void;
}

interface Exports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
}

// Node and browsers both have it, but only the browser's type definitions say so.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

/** Below it, a kernel keeps things at fixed addresses. */
const FIRST_TABLE = 1024;
const PAGE = 65_536;
const CACHE_LINE = 64;

interface Instance {
  exports: Exports;
  /** The bytes that its latest user has taken. */
  used: number;
  claims: number;
}

// By the kernel's code.
const modules = new Map<string, object>();
const sharedInstances = new Map<string, Instance>();

function instantiate(base64: string): Instance {
  const module =
    modules.get(base64) ??
    new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  modules.set(base64, module);
  return { exports: new WebAssembly.Instance(module).exports, used: 0, claims: 0 };
}

/**
 * The use of a kernel, with its memory cleared. A `shared` instance saves the garbage collector work, and its use lasts
 * until the thread makes the next.
 */
export class Kernel<Code = Stepping> {
  private readonly instance: Instance;
  private readonly claim: number;
  private view: DataView;

  constructor(base64: string, { shared = true } = {}) {
    const instance = (this.instance = (shared && sharedInstances.get(base64)) || instantiate(base64));
    if (shared) sharedInstances.set(base64, instance);
    this.claim = ++instance.claims;
    this.view = new DataView(instance.exports.memory.buffer);
    new Uint8Array(this.view.buffer).fill(0, 0, instance.used);
    instance.used = FIRST_TABLE;
  }

  get code(): Exports & Code {
    if (this.claim !== this.instance.claims) throw new Error('the kernel has been taken by a later run');
    return this.instance.exports as Exports & Code;
  }

  /** Returns the address of so many zero bytes. */
  allocate(bytes: number): number {
    const address = this.instance.used;
    const end = address + CACHE_LINE * Math.ceil(bytes / CACHE_LINE);
    if (end > this.view.byteLength) {
      // Each growth makes the engine pause, and pages that are never touched cost nothing.
      this.code.memory.grow(Math.ceil((1.25 * end - this.view.byteLength) / PAGE));
      this.view = new DataView(this.code.memory.buffer);
    }
    this.instance.used = end;
    return address;
  }

  /** Returns the address of a copy of some whole numbers. */
  words(values: ArrayLike<number>): number {
    const address = this.allocate(4 * values.length);
    new Int32Array(this.view.buffer, address, values.length).set(values);
    return address;
  }

  /** Allocates a table, and enters its start and its end at two fixed addresses. */
  table(start: number, end: number, bytes: number): number {
    const address = this.allocate(bytes);
    this.setWord(start, address);
    this.setWord(end, address + bytes);
    return address;
  }

  setWord(address: number, value: number): void {
    this.view.setUint32(address, value, true);
  }

  setSingle(address: number, value: number): void {
    this.view.setFloat32(address, value, true);
  }

  setDouble(address: number, value: number): void {
    this.view.setFloat64(address, value, true);
  }

  single(address: number): number {
    return this.view.getFloat32(address, true);
  }

  double(address: number): number {
    return this.view.getFloat64(address, true);
  }

  /** A live view, which lasts until the next allocation. */
  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.view.buffer, address, length);
  }
}
