// Runs a wasm32-wasip1 program: node wasi.mjs PROGRAM [ARGUMENT…]. It sees no files, unless
// UCD_WASI_ROOT names a folder to be its root.

import { readFileSync } from 'node:fs';
import { WASI } from 'node:wasi';

const args = process.argv.slice(2);
const preopens = process.env.UCD_WASI_ROOT ? { '/': process.env.UCD_WASI_ROOT } : {};
const wasi = new WASI({ version: 'preview1', args, env: process.env, preopens, returnOnExit: true });
const module = new WebAssembly.Module(readFileSync(args[0]));
const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi.wasiImport });
process.exitCode = wasi.start(instance);
