// twelvefold from Node.js: Koffi calls the library, which fills typed arrays in place.
"use strict";

const lib = require("koffi").load("libtwelvefold.so.0");

const ctxNew = lib.func("int32_t twf_ctx_new(_Out_ void **out, uint64_t modulus)");
const ctxFree = lib.func("void twf_ctx_free(void *ctx)");
const lastError = lib.func("const char *twf_ctx_last_error(void *ctx)");
const statusName = lib.func("const char *twf_status_name(int32_t status)");
const stirling2Row = lib.func("int32_t twf_stirling2_row(void *ctx, uint32_t *out, size_t out_len, int64_t n)");
const twelvefold = lib.func("int32_t twf_twelvefold(void *ctx, uint32_t *out, int64_t balls, int64_t boxes)");
const seriesExp = lib.func(
  "int32_t twf_series_exp(void *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len)",
);

const handle = [null];
const created = ctxNew(handle, 998244353);
if (created !== 0) throw new Error(statusName(created));
const [ctx] = handle;

/** A new array of `length` residues, which `call` writes directly. A refusal is thrown. */
function fill(call, length, ...args) {
  const out = new Uint32Array(length);
  const status = call(ctx, out, ...args);
  if (status !== 0) throw new Error(`${statusName(status)}: ${lastError(ctx)}`);
  return out;
}

const exp = (a, length) => fill(seriesExp, length, length, a, a.length);

try {
  console.log(fill(stirling2Row, 6, 6, 5).join(" "));
  console.log(fill(twelvefold, 12, 13, 6).join(" "));
  console.log(exp(Uint32Array.of(0, 6), 4).join(" "));
  exp(Uint32Array.of(1), 4);
} catch (error) {
  console.log(error.message);
} finally {
  ctxFree(ctx);
}
