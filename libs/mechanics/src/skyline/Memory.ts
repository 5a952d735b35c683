import { skylineBytes } from '../generated/skylineBytes';
import { FIRST_TABLE } from '../kernel/layout';

/** What skylineAssembly/index.ts exports. */
interface Exports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  start(): void;
  step(rate: number, loadShare: number): number;
  readGauges(): void;
}

// Node and browsers both have it, but only the browser's type definitions say so.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

const PAGE = 65_536;
const CACHE_LINE = 64;

let instance: Exports | undefined;
let claims = 0;
let used = 0;

/** The use of this thread's one skyline kernel, with its memory cleared. It lasts until the next is made. */
export class Memory {
  private readonly exports: Exports;
  private readonly claim = ++claims;
  private view: DataView;

  constructor() {
    this.exports = instance ??= new WebAssembly.Instance(
      new WebAssembly.Module(Uint8Array.from(atob(skylineBytes), (byte) => byte.charCodeAt(0))),
    ).exports;
    this.view = new DataView(this.exports.memory.buffer);
    new Uint8Array(this.view.buffer).fill(0, 0, used);
    used = FIRST_TABLE;
  }

  get code(): Exports {
    if (this.claim !== claims) throw new Error('the kernel has been taken by a later run');
    return this.exports;
  }

  /** Returns the address of so many zero bytes. */
  allocate(bytes: number): number {
    const address = used;
    const end = used + CACHE_LINE * Math.ceil(bytes / CACHE_LINE);
    if (end > this.view.byteLength) {
      this.code.memory.grow(Math.ceil((end - this.view.byteLength) / PAGE));
      this.view = new DataView(this.code.memory.buffer);
    }
    used = end;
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

  double(address: number): number {
    return this.view.getFloat64(address, true);
  }

  /** A live view, which lasts until the next allocation. */
  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.view.buffer, address, length);
  }
}
