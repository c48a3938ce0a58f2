#include "store/writing/block_writer.hpp"

#include <cassert>
#include <utility>

namespace starlane::store {

BlockWriter::BlockWriter(Connection& connection, RunId run, std::size_t worlds)
    : packs_(connection),
      add_block_(connection, "INSERT INTO block_rows VALUES (?, ?, ?, ?)"),
      block_key_(row_key(run)),
      pack_key_(block_key_),
      on_paths_(worlds),
      ends_(worlds) {}

void BlockWriter::end_block() {
  assert(next_key() > block_key_);
  if (pack_.size() > 0) end_pack();
  add_block_.with(block_key_, pack_key_ - block_key_);
  for (IdSet<WorldId>* worlds : {&on_paths_, &ends_}) {
    list_.clear();
    worlds->drain([this](WorldId world) { list_.push_back(world); });
    add_block_.bind(Blob{list_.bytes()});
  }
  add_block_.step();
  block_key_ = pack_key_;
}

void BlockWriter::end_pack() {
  packs_.write(std::exchange(pack_key_, next_key()), pack_);
  pack_.clear();
}

}  // namespace starlane::store
