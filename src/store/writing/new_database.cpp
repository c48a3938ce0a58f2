#include "store/writing/new_database.hpp"

#include <cstddef>
#include <memory>

namespace starlane::store {

NewDatabase::NewDatabase() : database_(std::make_shared<const ScratchFile>(), RunId{1}) {}

std::string NewDatabase::finish() {
  // A pair log is cut wherever the clock made its run commit.
  connection().execute("DELETE FROM trail_rows; UPDATE runs SET started = '', finished = ''");
  Connection copy = connection().temporary_copy();
  copy.execute("VACUUM");  // It leaves nothing of rows that were changed or deleted.
  std::string file = copy.bytes();
  // The header counts the commits, in two places that only have to agree.
  for (const std::size_t counter : {24, 92}) file.replace(counter, 4, 4, '\0');
  return file;
}

}  // namespace starlane::store
