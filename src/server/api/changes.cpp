#include <fmt/core.h>

#include <memory>
#include <string>

#include "report/comparison/tables.hpp"
#include "server/api/handlers.hpp"
#include "server/api/presentation.hpp"

namespace starlane::server {
namespace {

using campaign::Pairs;
using report::ChangeTable;

struct KeptChanges {
  campaign::Changes changes;

  std::size_t bytes() const {
    constexpr std::size_t bytes_a_name = 64;
    const campaign::Comparison& comparison = changes.comparison;
    return (comparison.worlds.size() * (sizeof(campaign::WorldChange) + bytes_a_name)) +
           ((comparison.links.capacity() + comparison.pairs.capacity()) *
            sizeof(campaign::FlowChange));
  }
};

/// Read all other parameters first.
std::shared_ptr<const KeptChanges> changes_asked_for(Call& call, Pairs pairs) {
  const std::string since = call.query.required("since");
  const SharedRun later = call.open_run();
  const SharedRun earlier = call.holdings.open(since);
  const auto compare = [&](campaign::Run& before, campaign::Run& after) {
    return std::make_shared<KeptChanges>(
        KeptChanges{campaign::compare_runs(before, after, pairs, call.notes)});
  };
  return later->cached(fmt::format("changes/{}{}", earlier->key(), pairs == Pairs::compared),
                       [&] { return later->read_after(*earlier, compare); });
}

}  // namespace

Reply get_changes(Call& call) {
  const int limit = read_limit(call);
  const auto kept = changes_asked_for(call, Pairs::compared);
  return written(report::Format::json, "changes", [&](const report::Output& output) {
    write_changes_json(output, kept->changes, limit);
  });
}

Reply get_change_table(Call& call) {
  const std::string& name = call.steps.at("table");
  const auto table = Query::chosen<ChangeTable>("table", name,
                                                {{"worlds", ChangeTable::worlds},
                                                 {"links", ChangeTable::links},
                                                 {"pairs", ChangeTable::pairs},
                                                 {"causes", ChangeTable::causes}});
  const bool reverse = call.query.flag("reverse").value_or(false);
  if (reverse && table == ChangeTable::causes)
    throw Error(ErrorKind::usage, "causes have no order to reverse");
  const Paging paging(call);
  const auto kept =
      changes_asked_for(call, table == ChangeTable::pairs ? Pairs::compared : Pairs::left_out);
  std::size_t total = 0;
  Reply page = written(paging.format(), "changed " + name, [&](const report::Output& output) {
    total =
        write_change_table(output, kept->changes, table, paging.limit(), paging.offset(), reverse);
  });
  return paging.of_total(total, std::move(page));
}

}  // namespace starlane::server
