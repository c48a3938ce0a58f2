#include "api/state/revision.hpp"

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include <memory>
#include <string_view>

namespace starlane::api {
namespace {

struct RunChecksum {
  uLong checksum = 0;

  void add(std::string_view text) {
    checksum = crc32_z(checksum, reinterpret_cast<const Bytef*>(text.data()), text.size());
  }
  void add(const World& world) {
    add(fmt::format("{},{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\n", world.hex.x, world.hex.y, world.name,
                    world.uwp, world.remarks, world.bases, world.zone, world.pbg,
                    world.allegiance));
  }
  static std::size_t bytes() { return sizeof(RunChecksum); }
};

}  // namespace

std::string revision_of(const OpenRun& run) {
  const auto make = [&] {
    auto revision = std::make_shared<RunChecksum>();
    for (const World& world : run.galaxy().worlds()) revision->add(world);
    for (const World& anomaly : run.galaxy().anomalies()) revision->add(anomaly);
    revision->add(run.info().plan.scenario);
    revision->add(run.info().plan.label);
    return revision;
  };
  return fmt::format("{:08x}", run.cached("revision", make)->checksum);
}

}  // namespace starlane::api
