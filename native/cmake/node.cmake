# Defines "addon" as a Node-API addon.

add_library(addon SHARED ${binding_files} ${CMAKE_JS_SRC})
set_target_properties(addon PROPERTIES PREFIX "" SUFFIX ".node")
find_package(Threads REQUIRED)
target_link_libraries(addon PRIVATE Threads::Threads ${CMAKE_JS_LIB})

if(PORTABLE)
  # With its own hidden copy of the C++ runtime, the addon needs glibc alone.
  target_link_options(addon PRIVATE -static-libstdc++ -static-libgcc LINKER:--gc-sections
    "LINKER:--version-script=${CMAKE_CURRENT_LIST_DIR}/exports.map")
endif()

if(MSVC)
  set_source_files_properties(native/cadical.cpp PROPERTIES COMPILE_OPTIONS "/FI${PROJECT_SOURCE_DIR}/native/msvc/unistd.h")
  if(CMAKE_JS_NODELIB_DEF AND CMAKE_JS_NODELIB_TARGET)
    execute_process(COMMAND ${CMAKE_AR} /def:${CMAKE_JS_NODELIB_DEF} /out:${CMAKE_JS_NODELIB_TARGET} ${CMAKE_STATIC_LINKER_FLAGS})
  endif()
endif()
