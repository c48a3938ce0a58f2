#include <exception>
#include <new>
#include <span>
#include <string>

#include "base/faulty_input.hpp"
#include "cli/output/console.hpp"
#include "cli/program.hpp"
#include "platform/signals.hpp"

int main(int count, char** words) {
  using namespace starlane::cli;
  starlane::platform::survive_failed_writes();
  Exit status = Exit::done;
  try {
    status = run_program(std::span(words, count).subspan(count > 0 ? 1 : 0));
    flush_output();
    return static_cast<int>(status);
  } catch (const OutputClosed&) {
    return static_cast<int>(status);
  } catch (const starlane::FaultyInput& error) {
    for (const std::string& fault : error.faults()) note(fault);
    note(std::string("starlane: ") + error.what());
  } catch (const std::bad_alloc&) {
    note("starlane: out of memory");
  } catch (const std::exception& error) {
    note(std::string("starlane: ") + error.what());
  }
  return static_cast<int>(Exit::failed);
}
