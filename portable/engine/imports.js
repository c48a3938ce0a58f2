// What src/platform/host_wasm.cpp imports. Emscripten's linker reads this file.

addToLibrary({
  $hostResult: null,

  starlane_call_host__deps: ["$hostResult"],
  starlane_call_host__sig: "ppppppp",
  starlane_call_host: (name, nameSize, text, textSize, bytes, bytesSize) => {
    hostResult = Module["callHost"](
      HEAPU8.subarray(name, name + nameSize),
      HEAPU8.subarray(text, text + textSize),
      HEAPU8.subarray(bytes, bytes + bytesSize),
    );
    return hostResult.length;
  },

  starlane_take_result__deps: ["$hostResult"],
  starlane_take_result__sig: "vp",
  starlane_take_result: (room) => {
    HEAPU8.set(hostResult, room);
    hostResult = null;
  },

  // Emscripten's own does nothing.
  fd_sync__deps: ["$FS"],
  fd_sync: (descriptor) => FS.sync?.(descriptor) ?? 0,
});
