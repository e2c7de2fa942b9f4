# Defines "addon" as a WebAssembly module, with emnapi in the place of Node-API. lib/solvers/webassembly.ts loads it.

# HiGHS tries out link-time optimization, for which Emscripten would compile all its libraries once more.
set(_CMAKE_C_IPO_SUPPORTED_BY_CMAKE NO)
set(_CMAKE_CXX_IPO_SUPPORTED_BY_CMAKE NO)

add_executable(addon ${binding_files})
set_target_properties(addon PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_LIBRARY_OUTPUT_DIRECTORY}")
target_include_directories(addon SYSTEM BEFORE PRIVATE "${EMNAPI}/include/node")
target_compile_definitions(addon PRIVATE "NAPI_EXTERN=__attribute__((__import_module__(\"env\")))")
target_link_libraries(addon PRIVATE "${EMNAPI}/lib/wasm32-emscripten/libemnapi-basic.a")
target_link_options(addon PRIVATE
  "--js-library=${EMNAPI}/dist/library_napi.js"
  -sEXPORTED_FUNCTIONS=_malloc,_free,_napi_register_wasm_v1,_node_api_module_get_api_version_v1
  -sEXPORTED_RUNTIME_METHODS=emnapiInit,FS
  # The objects are optimized already. Any higher level runs Binaryen, and conda-forge's is too old for this.
  -O1
  "LINKER:-Map=${PROJECT_BINARY_DIR}/symbols.map"
  # The sync calls cannot wait for a promise.
  -sMODULARIZE -sWASM_ASYNC_COMPILATION=0 -sENVIRONMENT=node -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sSTACK_SIZE=8MB)
