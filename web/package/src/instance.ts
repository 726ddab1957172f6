/** The memory of the wasm module, for results that are read in place. */

let memory: WebAssembly.Memory | undefined;
let view: Int32Array = new Int32Array(0);

export function attach(instance: { memory: WebAssembly.Memory }): void {
  memory = instance.memory;
}

/** Returns the module's memory as 32-bit words. The view is valid until the next call into the module. */
export function words(): Int32Array {
  // Growing the memory empties every earlier view of it.
  if (view.length === 0 && memory) view = new Int32Array(memory.buffer);
  return view;
}
