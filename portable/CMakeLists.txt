# The two WebAssembly modules. They differ in their files: the browser's are in memory, and Node's
# are the machine's.
set(engine_exports _starlane_open,_starlane_close,_starlane_ask,_starlane_work,_starlane_checkpoint)
set(imports ${CMAKE_CURRENT_SOURCE_DIR}/engine/imports.js)

# wasm_module(NAME SOURCE PART LINK_OPTION...)
function(wasm_module name source part)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE starlane_${part})
  set_target_properties(${name} PROPERTIES SUFFIX .mjs LINK_DEPENDS ${imports})
  target_link_options(${name} PRIVATE -Wno-version-check --js-library=${imports} -sMODULARIZE -sEXPORT_ES6
    -sALLOW_MEMORY_GROWTH -sINITIAL_HEAP=48MB -sSTACK_SIZE=8MB -sFORCE_FILESYSTEM -sASSERTIONS=0
    -sINCOMING_MODULE_JS_API=instantiateWasm,preRun ${ARGN})
endfunction()

file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
wasm_module(for_browsers ${CMAKE_CURRENT_BINARY_DIR}/nothing.cpp worker --no-entry
  -sENVIRONMENT=worker -sMAXIMUM_MEMORY=2GB -sEXPORTED_FUNCTIONS=${engine_exports}
  -sEXPORTED_RUNTIME_METHODS=FS)
wasm_module(for_node ${PROJECT_SOURCE_DIR}/src/cli/main.cpp cli -sINVOKE_RUN=0
  -sENVIRONMENT=node -sNODERAWFS -sMAXIMUM_MEMORY=4GB -sEXPORTED_FUNCTIONS=_main,${engine_exports}
  -sEXPORTED_RUNTIME_METHODS=FS,ENV,callMain)
