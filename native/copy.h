// CopyIn fills a vector from a typed array of the same type and length. Write makes a typed array of a vector.
#pragma once

#include <napi.h>

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <vector>

template <typename T>
constexpr napi_typedarray_type kArrayType = std::is_same_v<T, double>    ? napi_float64_array
                                            : std::is_same_v<T, int32_t> ? napi_int32_array
                                                                         : napi_uint8_array;

#ifdef __EMSCRIPTEN__
#include <emnapi.h>

// WebAssembly cannot address a JavaScript buffer. Data() would make a mirror of it that lives until the
// event loop turns, which a sync call never lets it do. So JavaScript copies, through a view of the vector.
template <typename T>
Napi::Object ViewOf(Napi::Env env, const std::vector<T>& items) {
  napi_value view;
  auto status = emnapi_create_memory_view(env, emnapi_memory_view_type(kArrayType<T>), const_cast<T*>(items.data()),
                                          items.size() * sizeof(T), nullptr, nullptr, &view);
  NAPI_THROW_IF_FAILED(env, status, Napi::Object());
  return Napi::Object(env, view);
}

template <typename T>
void CopyIn(Napi::Object array, std::vector<T>& items) {
  auto view = ViewOf(array.Env(), items);
  view.Get("set").template As<Napi::Function>().Call(view, {array});
}

template <typename T>
Napi::Value Write(Napi::Env env, const std::vector<T>& items) {
  auto view = ViewOf(env, items);
  return view.Get("slice").template As<Napi::Function>().Call(view, {});
}

#else

template <typename T>
void CopyIn(Napi::Object array, std::vector<T>& items) {
  std::copy_n(array.As<Napi::TypedArrayOf<T>>().Data(), items.size(), items.begin());
}

template <typename T>
Napi::Value Write(Napi::Env env, const std::vector<T>& items) {
  auto array = Napi::TypedArrayOf<T>::New(env, items.size());
  std::copy(items.begin(), items.end(), array.Data());
  return array;
}

#endif
