#include <cerrno>
#include <cstddef>
#include <cstdlib>
#include <map>
#include <sstream>
#include <system_error>

#include "platform/host.hpp"
#include "platform/network.hpp"
#include "platform/paths.hpp"
#include "platform/permissions.hpp"
#include "platform/process.hpp"
#include "platform/signals.hpp"
#include "platform/terminal.hpp"

// These are in portable/engine/imports.js. The first gives the size of the result.
extern "C" std::size_t starlane_call_host(const char* function, std::size_t function_size,
                                          const char* text, std::size_t text_size,
                                          const char* bytes, std::size_t bytes_size);
extern "C" void starlane_take_result(char* room);

namespace starlane::platform {

std::string call_host(std::string_view function, std::string_view text, std::string_view bytes) {
  std::string result(starlane_call_host(function.data(), function.size(), text.data(), text.size(),
                                        bytes.data(), bytes.size()),
                     '\0');
  starlane_take_result(result.data());
  return result;
}

std::shared_ptr<const void> claim_for_this_process(const std::filesystem::path& database) {
  static std::map<std::filesystem::path, std::weak_ptr<const void>> claims;
  if (auto held = claims[database].lock()) return held;
  if (call_host("claim", database.string()) != "true")
    throw std::system_error(std::make_error_code(std::errc::device_or_resource_busy));
  std::shared_ptr<const void> claim(
      &claims, [database](const void*) { call_host("release", database.string()); });
  claims[database] = claim;
  return claim;
}

std::filesystem::path path_as_typed(const std::string& text) {
  return call_host("pathAsTyped", text);
}

std::filesystem::path folder_of_program() { return call_host("folderOfProgram"); }

std::int64_t process_id() { return std::stoll(call_host("processId")); }

std::error_code write_obstacle(const std::filesystem::path& path) {
  const std::string code = call_host("writeObstacle", path.string());
  const int number = code.empty()       ? 0
                     : code == "ENOENT" ? ENOENT
                     : code == "EROFS"  ? EROFS
                                        : EACCES;
  return {number, std::generic_category()};
}

std::vector<std::string> own_addresses() {
  std::istringstream words(call_host("ownAddresses"));
  std::vector<std::string> addresses;
  for (std::string address; words >> address;) addresses.push_back(address);
  return addresses;
}

std::string own_name() { return call_host("ownName"); }

void survive_failed_writes() {}

void defer_interruptions() { call_host("deferInterruptions"); }

bool interrupted() { return call_host("isInterrupted") == "true"; }

void end_as_interrupted() {
  call_host("endAsInterrupted");
  std::_Exit(EXIT_FAILURE);
}

bool has_terminal() { return call_host("terminalColumns") != "0"; }

int terminal_columns() {
  const int columns = std::stoi(call_host("terminalColumns"));
  return columns > 0 ? columns : 80;
}

}  // namespace starlane::platform
