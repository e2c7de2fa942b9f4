// Copies typed arrays in and out. Checks run on the copy, so that a getter or another
// thread cannot change a buffer between its check and its use.
#pragma once

#include <napi.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "copy.h"

inline void Require(bool holds, const std::string& problem) {
  if (!holds) throw std::invalid_argument(problem);
}

template <typename T, typename Test>
void RequireEach(const std::vector<T>& items, const std::string& name, const char* expected, Test test) {
  for (size_t i = 0; i < items.size(); i++) {
    if (!test(items[i])) Require(false, name + "[" + std::to_string(i) + "] must be " + expected);
  }
}

constexpr size_t kAnyLength = SIZE_MAX;

template <typename T>
std::vector<T> Read(Napi::Value value, const std::string& name, size_t length, const char* typeName) {
  Require(value.IsTypedArray() && value.As<Napi::TypedArray>().TypedArrayType() == kArrayType<T>,
          name + " must be " + typeName);
  auto array = value.As<Napi::TypedArray>();
  size_t actual = array.ElementLength();
  Require(actual < INT32_MAX, name + " is too long for 32-bit indexes");
  Require(length == kAnyLength || actual == length,
          name + " has length " + std::to_string(actual) + ", not " + std::to_string(length));
  std::vector<T> items(actual);
  if (actual) CopyIn(array, items);
  return items;
}

inline std::vector<int32_t> ReadIntegers(Napi::Value value, const std::string& name, size_t length = kAnyLength) {
  return Read<int32_t>(value, name, length, "an Int32Array");
}

inline std::vector<uint8_t> ReadFlags(Napi::Value value, const std::string& name, size_t length) {
  auto flags = Read<uint8_t>(value, name, length, "a Uint8Array");
  RequireEach(flags, name, "0 or 1", [](uint8_t flag) { return flag <= 1; });
  return flags;
}

inline std::vector<double> ReadBounds(Napi::Value value, const std::string& name, size_t length = kAnyLength) {
  auto numbers = Read<double>(value, name, length, "a Float64Array");
  RequireEach(numbers, name, "a number", [](double x) { return !std::isnan(x); });
  return numbers;
}

inline std::vector<double> ReadFinite(Napi::Value value, const std::string& name, size_t length = kAnyLength) {
  auto numbers = ReadBounds(value, name, length);
  RequireEach(numbers, name, "finite and below 1e15", [](double x) { return std::abs(x) < 1e15; });
  return numbers;
}

inline Napi::Object ReadObject(Napi::Value value, const std::string& name) {
  Require(value.IsObject(), name + " must be an object");
  return value.As<Napi::Object>();
}
