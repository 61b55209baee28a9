// The functions that the C++ imports. Emscripten pastes them into its own script.
addToLibrary({
  vantage_ask_page__deps: ["$stringToNewUTF8", "$UTF8ToString"],
  vantage_ask_page: (topic, bytes, size) =>
    stringToNewUTF8(Module.answer(UTF8ToString(topic), HEAPU8.subarray(bytes, bytes + size))),

  // Only the assignment calls it. Asyncify suspends its loop until then.
  vantage_wait_for_frame__async: true,
  vantage_wait_for_frame: () => Asyncify.handleSleep(Module.afterFrame),
});
