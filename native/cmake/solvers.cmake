# Defines the static libraries "highs" and "cadical".

foreach(option BUILD_SHARED_LIBS BUILD_TESTING BUILD_EXAMPLES ZLIB)
  set(${option} OFF CACHE BOOL "" FORCE)
endforeach()
include("${CMAKE_CURRENT_LIST_DIR}/patch-highs.cmake")
add_subdirectory("${patched_highs}" highs EXCLUDE_FROM_ALL)

get_target_property(highs_files highs SOURCES)
list(FILTER highs_files EXCLUDE REGEX "pdlp/[^/]+$|pdlp/cupdlp/[^/]+$")
set_target_properties(highs PROPERTIES SOURCES "${highs_files}")

# A unity build is several times faster. The files left out of it define clashing names.
set_target_properties(highs PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 32)
list(FILTER highs_files INCLUDE REGEX "\\.c$|[Rr]eader\\.cpp$")
foreach(file IN LISTS highs_files)
  get_filename_component(file "${file}" ABSOLUTE BASE_DIR "${patched_highs}/src")
  set_source_files_properties("${file}" TARGET_DIRECTORY highs PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endforeach()

file(GLOB cadical_files "${CADICAL_SOURCE}/src/*.cpp")
list(FILTER cadical_files EXCLUDE REGEX "/(cadical|mobical|ccadical|ipasir)\\.cpp$")
add_library(cadical STATIC ${cadical_files})
target_compile_definitions(cadical PRIVATE NBUILD NDEBUG QUIET NTRACING)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_compile_definitions(cadical PRIVATE NUNLOCKED)
endif()
target_precompile_headers(cadical PRIVATE "${CADICAL_SOURCE}/src/internal.hpp")

if(MSVC)
  # CaDiCaL supports Windows only through MinGW, which cannot build for Node.
  target_include_directories(cadical PRIVATE native/msvc)
  target_compile_options(cadical PRIVATE /FIunistd.h)
else()
  target_compile_options(highs PRIVATE -w)
  target_compile_options(cadical PRIVATE -w)
endif()
