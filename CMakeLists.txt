# Driven by cmake-js from scripts/setup/addon.js, which finds the solvers' source.
cmake_minimum_required(VERSION 3.18)
project(circle_coloring LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
if(NOT EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

# cmake-js sets CMAKE_CXX_FLAGS, which keeps CMake from reading the environment's.
if(DEFINED ENV{CXXFLAGS})
  string(APPEND CMAKE_CXX_FLAGS " $ENV{CXXFLAGS}")
endif()

set(HIGHS_SOURCE "${PROJECT_SOURCE_DIR}/native/vendor/highs" CACHE PATH "HiGHS source")
set(CADICAL_SOURCE "${PROJECT_SOURCE_DIR}/native/vendor/cadical" CACHE PATH "CaDiCaL source")
set(SOURCE_HASH "" CACHE STRING "Hash of both solvers' source")
set(LIBRARY_CACHE "${PROJECT_BINARY_DIR}/cache" CACHE PATH "Where the compiled solvers are kept")
option(PORTABLE "Link the C++ runtime in, for a Linux release")

set(binding_files native/addon.cpp native/highs.cpp native/cadical.cpp native/reaper.cpp)
if(EMSCRIPTEN)
  include(native/cmake/webassembly.cmake)
else()
  include(native/cmake/node.cmake)
endif()
set_target_properties(addon PROPERTIES OUTPUT_NAME circle_coloring)
target_include_directories(addon SYSTEM PRIVATE ${CMAKE_JS_INC})
# Swallowing keeps worker.terminate() during a native call from aborting the process.
target_compile_definitions(addon PRIVATE
  NAPI_VERSION=8 NODE_ADDON_API_CPP_EXCEPTIONS NODE_ADDON_API_CPP_EXCEPTIONS_ALL
  NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS NOMINMAX)

include(native/cmake/kept-solvers.cmake)
