#include <csignal>
#include <exception>
#include <new>
#include <span>
#include <string>

#include "cli/heap.hpp"
#include "cli/output/console.hpp"
#include "cli/program.hpp"

int main(int count, char** words) {
  using namespace starlane::cli;
  prepare_heap();
  // A closed pipe or a file size limit should fail the write, not kill the process mid-way.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  Exit status = Exit::done;
  try {
    status = run_program(std::span(words, count).subspan(count > 0 ? 1 : 0));
    flush_output();
    return static_cast<int>(status);
  } catch (const OutputClosed&) {
    return static_cast<int>(status);
  } catch (const std::bad_alloc&) {
    note("starlane: out of memory");
  } catch (const std::exception& error) {
    note(std::string("starlane: ") + error.what());
  }
  return static_cast<int>(Exit::failed);
}
