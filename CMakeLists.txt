# Driven by cmake-js from scripts/setup/addon.js, which finds the solvers' source.
cmake_minimum_required(VERSION 3.18)
project(circle_coloring LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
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

add_library(addon SHARED native/addon.cpp native/highs.cpp native/cadical.cpp ${CMAKE_JS_SRC})
set_target_properties(addon PROPERTIES OUTPUT_NAME circle_coloring PREFIX "" SUFFIX ".node")
target_include_directories(addon SYSTEM PRIVATE ${CMAKE_JS_INC} "${HIGHS_SOURCE}/src" "${CADICAL_SOURCE}/src")
# Swallowing keeps worker.terminate() during a native call from aborting the process.
target_compile_definitions(addon PRIVATE
  NAPI_VERSION=8 NODE_ADDON_API_CPP_EXCEPTIONS NODE_ADDON_API_CPP_EXCEPTIONS_ALL
  NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS NOMINMAX)
if(MSVC)
  set_source_files_properties(native/cadical.cpp PROPERTIES COMPILE_OPTIONS "/FI${PROJECT_SOURCE_DIR}/native/msvc/unistd.h")
endif()

# The solvers take minutes to compile, so they are kept by source, compiler and flags.
file(SHA256 "${PROJECT_SOURCE_DIR}/native/solvers.cmake" recipe)
string(SHA256 key "${SOURCE_HASH} ${recipe} ${CMAKE_SYSTEM_NAME} ${CMAKE_SYSTEM_PROCESSOR} ${CMAKE_OSX_ARCHITECTURES} \
${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} ${CMAKE_BUILD_TYPE} ${CMAKE_C_FLAGS} ${CMAKE_CXX_FLAGS}")
string(SUBSTRING "${key}" 0 16 key)
set(kept "${LIBRARY_CACHE}/${key}")
set(kept_highs "${kept}/highs${CMAKE_STATIC_LIBRARY_SUFFIX}")
set(kept_cadical "${kept}/cadical${CMAKE_STATIC_LIBRARY_SUFFIX}")

if(EXISTS "${kept}/complete")
  target_include_directories(addon SYSTEM PRIVATE "${kept}")
  target_link_libraries(addon PRIVATE "${kept_highs}" "${kept_cadical}")
else()
  include(native/solvers.cmake)
  if(MSVC)
    # CaDiCaL supports Windows only through MinGW, which cannot build for Node.
    target_include_directories(cadical PRIVATE native/msvc)
    target_compile_options(cadical PRIVATE /FIunistd.h)
  endif()
  target_link_libraries(addon PRIVATE highs cadical)
  add_custom_command(TARGET addon POST_BUILD VERBATIM
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${kept}"
    COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:highs>" "${kept_highs}"
    COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:cadical>" "${kept_cadical}"
    COMMAND "${CMAKE_COMMAND}" -E copy "${PROJECT_BINARY_DIR}/highs/HConfig.h" "${kept}"
    COMMAND "${CMAKE_COMMAND}" -E touch "${kept}/complete")
endif()

find_package(Threads REQUIRED)
target_link_libraries(addon PRIVATE Threads::Threads ${CMAKE_JS_LIB})

if(MSVC AND CMAKE_JS_NODELIB_DEF AND CMAKE_JS_NODELIB_TARGET)
  execute_process(COMMAND ${CMAKE_AR} /def:${CMAKE_JS_NODELIB_DEF} /out:${CMAKE_JS_NODELIB_TARGET} ${CMAKE_STATIC_LINKER_FLAGS})
endif()
