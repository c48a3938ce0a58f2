// Linked into a copy of the program, which then sends itself the signal STARLANE_SIGNAL right after
// the first commit at which the query STARLANE_SIGNAL_WHEN gives a true value. So a test can stop a
// run at a chosen point, however busy the machine is.
#include <sqlite3.h>

#include <csignal>
#include <cstdlib>
#include <string>
#include <string_view>

namespace starlane::testing {
namespace {

bool gives_true(sqlite3* connection, const char* query) {
  sqlite3_stmt* statement = nullptr;
  const bool is_true =
      sqlite3_prepare_v2(connection, query, -1, &statement, nullptr) == SQLITE_OK &&
      sqlite3_step(statement) == SQLITE_ROW && sqlite3_column_int64(statement, 0) != 0;
  sqlite3_finalize(statement);
  return is_true;
}

int after_statement(unsigned /*event*/, void* connection, void* statement, void* /*time*/) {
  const char* const sql = sqlite3_sql(static_cast<sqlite3_stmt*>(statement));
  const char* const query = std::getenv("STARLANE_SIGNAL_WHEN");
  const char* const signal = std::getenv("STARLANE_SIGNAL");
  if (sql == nullptr || query == nullptr || signal == nullptr) return 0;
  if (std::string_view(sql).starts_with("COMMIT") &&
      gives_true(static_cast<sqlite3*>(connection), query)) {
    // Only once, as a second Ctrl-C ends the program at once.
    [[maybe_unused]] static const int raised = std::raise(std::stoi(signal));
  }
  return 0;
}

int watch_connection(sqlite3* connection, char** /*error*/, const sqlite3_api_routines* /*api*/) {
  return sqlite3_trace_v2(connection, SQLITE_TRACE_PROFILE, after_statement, connection);
}

[[maybe_unused]] const int registered =
    sqlite3_auto_extension(reinterpret_cast<void (*)()>(watch_connection));

}  // namespace
}  // namespace starlane::testing
