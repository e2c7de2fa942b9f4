# Links both solvers into "addon". They take minutes to compile, so they are kept by source, compiler and flags.

file(SHA256 "${CMAKE_CURRENT_LIST_DIR}/solvers.cmake" recipe)
file(SHA256 "${CMAKE_CURRENT_LIST_DIR}/patch-highs.cmake" patches)
string(SHA256 key "${SOURCE_HASH} ${recipe} ${patches} ${CMAKE_SYSTEM_NAME} ${CMAKE_SYSTEM_PROCESSOR} \
${CMAKE_OSX_ARCHITECTURES} ${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} ${CMAKE_BUILD_TYPE} \
${CMAKE_C_FLAGS} ${CMAKE_CXX_FLAGS}")
string(SUBSTRING "${key}" 0 16 key)
set(kept "${LIBRARY_CACHE}/${key}")
set(kept_highs "${kept}/highs${CMAKE_STATIC_LIBRARY_SUFFIX}")
set(kept_cadical "${kept}/cadical${CMAKE_STATIC_LIBRARY_SUFFIX}")

if(NOT EXISTS "${kept}/complete")
  include("${CMAKE_CURRENT_LIST_DIR}/solvers.cmake")
  add_custom_command(OUTPUT "${kept_highs}" "${kept_cadical}" DEPENDS highs cadical VERBATIM
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${kept}"
    COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:highs>" "${kept_highs}"
    COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:cadical>" "${kept_cadical}"
    COMMAND "${CMAKE_COMMAND}" -E copy "${PROJECT_BINARY_DIR}/highs/HConfig.h" "${kept}"
    COMMAND "${CMAKE_COMMAND}" -E touch "${kept}/complete")
  add_custom_target(keep_solvers DEPENDS "${kept_highs}" "${kept_cadical}")
  add_dependencies(addon keep_solvers)
endif()

target_include_directories(addon SYSTEM PRIVATE "${kept}" "${HIGHS_SOURCE}/src" "${CADICAL_SOURCE}/src")
target_link_libraries(addon PRIVATE "${kept_highs}" "${kept_cadical}")
