// undici is CommonJS and requires Node's own modules. An ES module that esbuild has bundled has no
// `require` for those, and looks for a global one. So one is lent while undici loads. That is
// synchronous, so no other code sees it.
exports.loadPool = function loadPool() {
  const lends = !("require" in globalThis);
  if (lends) {
    const program = process.getBuiltinModule("node:path").resolve(process.argv[1] ?? "main.js");
    globalThis.require = process.getBuiltinModule("node:module").createRequire(program);
  }
  try {
    // undici asks for its parser only at the first connection, when `require` is gone again.
    require("undici/lib/llhttp/llhttp-wasm.js");
    require("undici/lib/llhttp/llhttp_simd-wasm.js");
    // undici's entry point loads fetch, WebSocket and caches too, which takes three times as long.
    return require("undici/lib/dispatcher/pool.js");
  } finally {
    if (lends) delete globalThis.require;
  }
};
