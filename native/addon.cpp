#include <napi.h>

Napi::Function DefineHighs(Napi::Env env);
Napi::Function DefineCadical(Napi::Env env);
Napi::Value DefineReaper(Napi::Env env);

// No global state: each worker thread gets its own classes.
static Napi::Object Init(Napi::Env env, Napi::Object exports) {
  exports.Set("Highs", DefineHighs(env));
  exports.Set("Cadical", DefineCadical(env));
  exports.Set("setReaped", DefineReaper(env));
  return exports;
}

NODE_API_MODULE(circle_coloring, Init)
