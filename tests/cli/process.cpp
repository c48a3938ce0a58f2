#include "cli/process.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <stdexcept>
#include <utility>

namespace starlane::testing {
namespace {

/// The tests of the npm package name its command in $STARLANE.
const char* program_under_test() {
  const char* const named = std::getenv("STARLANE");
  return named != nullptr ? named : STARLANE_PROGRAM;
}

void redirect_stream(int stream, const std::filesystem::path& file, int flags) {
  const int opened = open(file.c_str(), flags | O_CLOEXEC, 0600);
  if (opened < 0 || dup2(opened, stream) < 0) _exit(126);
}

}  // namespace

Process::Process(const std::filesystem::path& folder, std::vector<std::string> arguments,
                 const std::function<void()>& prepare)
    : Process(program_under_test(), folder, std::move(arguments), prepare) {}

Process::Process(const char* program, const std::filesystem::path& folder,
                 std::vector<std::string> arguments, const std::function<void()>& prepare) {
  arguments.insert(arguments.begin(), program);
  std::vector<char*> words(arguments.size() + 1);
  for (std::size_t at = 0; at < arguments.size(); ++at) words[at] = arguments[at].data();

  id_ = fork();
  if (id_ < 0) throw std::runtime_error("cannot start a process");
  if (id_ > 0) return;
  redirect_stream(STDIN_FILENO, "/dev/null", O_RDONLY);
  redirect_stream(STDOUT_FILENO, streams_ / "out", O_WRONLY | O_CREAT);
  redirect_stream(STDERR_FILENO, streams_ / "err", O_WRONLY | O_CREAT);
  std::signal(SIGINT, SIG_DFL);  // A shell ignores it for jobs in the background.
  if (chdir(folder.c_str()) != 0) _exit(126);
  if (prepare) prepare();
  execv(program, words.data());
  _exit(127);
}

Process::~Process() {
  if (id_ == 0) return;
  signal(SIGKILL);
  waitpid(id_, nullptr, 0);
}

void Process::signal(int number) const {
  if (id_ > 0) kill(id_, number);
}

Outcome Process::wait() {
  int status = 0;
  waitpid(std::exchange(id_, 0), &status, 0);
  const auto written_to = [&](const char* stream) {
    return std::filesystem::exists(streams_ / stream) ? read_file(streams_ / stream) : "";
  };
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), written_to("out"),
          written_to("err")};
}

Outcome ProgramTest::run(const std::vector<std::string>& arguments) const {
  return Process(folder.path(), arguments).wait();
}

std::string ProgramTest::output_of(const std::vector<std::string>& arguments) const {
  const Outcome outcome = run(arguments);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return outcome.out;
}

std::string ProgramTest::poppler(const std::string& command) const {
  const std::string line = "cd '" + folder.path().string() + "' && " + command + " > poppler.txt";
  EXPECT_EQ(std::system(line.c_str()), 0) << "is poppler-utils installed?";
  return read_file(folder / "poppler.txt");
}

::testing::AssertionResult refused(const Outcome& outcome, std::string_view cause) {
  const std::string& err = outcome.err;
  const std::string last_line = err.substr(err.rfind('\n', err.size() - 2) + 1);
  if (outcome.status == 2 && last_line.starts_with("starlane: ") &&
      last_line.find(cause) != std::string::npos) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "status " << outcome.status << ", and: " << err;
}

}  // namespace starlane::testing
