#include "report/tuning.hpp"

#include "report/document/table.hpp"

namespace starlane::report {

void write_timings(const Output& output, const campaign::Tuning& tuning) {
  Table table(output, {{"mode", "Mode"},
                       {"change", "Change"},
                       {"pairs", "Pairs"},
                       {"seconds", "Seconds"},
                       {"settled", "Settled", Digits::rounded},
                       {"queued", "Queued", Digits::rounded},
                       {"pruned", "Pruned", Digits::rounded},
                       {"bounded", "Bounded"},
                       {"reheated", "Re-heated"},
                       {"verdict", "Verdict"}});
  for (const auto& [mode, change, timing, verdict] : tuning.rows) {
    const search::Counters& work = timing.counters;
    table.row({mode, change, timing.pairs, Decimal{timing.seconds, 3}, work.settled, work.queued,
               work.pruned, work.bounded, work.reheated, verdict});
  }
  table.finish();
}

}  // namespace starlane::report
