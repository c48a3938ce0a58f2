#include "api/questions/run_subject.hpp"

#include "campaign/maps/subject.hpp"

namespace starlane::api {

RunSubject::RunSubject(const std::optional<std::string>& since, campaign::CouriersShown shown,
                       Context& context)
    : run(context.run()),
      baseline(since ? context.other_run(*since) : nullptr),
      title(run->description().title) {
  using campaign::CourierSource;
  const CourierSource source = campaign::source_of_couriers(shown, baseline != nullptr);
  networks = source == CourierSource::none ? std::make_shared<HeldNetworks>()
             : source == CourierSource::stored
                 ? stored_networks(*run, context.observer)
                 : networks_of(context.campaign(), *run, context.observer);
}

render::Subject RunSubject::subject(const campaign::Campaign& campaign) const {
  render::Subject drawn = subject_of(campaign, run->galaxy(), &run->stored());
  drawn.trade = &run->results();
  drawn.caption = "Trade of " + title;
  if (baseline) {
    drawn.baseline = baseline_of(campaign, baseline->stored(), baseline->results());
    drawn.caption += " against " + baseline->description().title;
  }
  drawn.couriers = campaign::drawing_of(run->galaxy(), networks->networks);
  return drawn;
}

}  // namespace starlane::api
