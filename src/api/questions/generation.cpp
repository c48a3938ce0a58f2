#include "api/common/generation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "api/common/input.hpp"
#include "api/context.hpp"
#include "api/state/workspace.hpp"
#include "campaign/exporting/galaxy_export.hpp"
#include "campaign/generation/sector_folder.hpp"
#include "creation/rules/settings.hpp"
#include "report/document/json.hpp"
#include "report/document/row.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/scan.hpp"
#include "text/shell_word.hpp"
#include "text/whole_number.hpp"

namespace starlane::api {
namespace {

struct GenerateRequest {
  campaign::SectorWish wish;
  std::optional<std::int64_t> seed;
  std::optional<std::string> beside;  ///< A run, for a client.
  // For a command:
  Input input;
  std::optional<std::string> again;
  std::filesystem::path out;
  bool force = false;
};

/// Two whole numbers with `between` between them.
std::optional<std::pair<int, int>> two_numbers(std::string_view typed, char between) {
  constexpr std::int64_t greatest = std::numeric_limits<int>::max();
  const std::string folded = text::fold(typed);
  std::string_view rest = folded;
  const auto first = text::whole_number(text::trim(text::take_until(rest, between)));
  const auto second = text::whole_number(text::trim(rest));
  if (!first || !second || std::max(*first, *second) > greatest ||
      std::min(*first, *second) < -greatest) {
    return std::nullopt;
  }
  return std::pair(static_cast<int>(*first), static_cast<int>(*second));
}

creation::BlockSize parse_block_size(std::string_view label, std::string typed) {
  constexpr std::string_view times = "×";
  if (const std::size_t sign = typed.find(times); sign != std::string::npos)
    typed.replace(sign, times.size(), "x");
  const auto size = two_numbers(typed, 'x');
  if (!size || size->first < 1 || size->second < 1) {
    throw usage_error(
        fmt::format("{} takes sectors wide and high, as in 3x2, not \"{}\"", label, typed));
  }
  return {size->first, size->second};
}

void declare_places(Parameters& parameters, campaign::SectorWish& wish) {
  using creation::Side;
  parameters.add("--size WxH", "So many sectors wide and high, as in 2x2 (default 1x1)").take =
      [&wish](std::string_view label, const std::string& typed) {
        wish.size = parse_block_size(label, typed);
      };
  parameters.add("--at X,Y", "Its corner to coreward and spinward (default 0,0); repeatable")
      .repeatable()
      .take = [&wish](std::string_view label, const std::string& typed) {
    const auto corner = two_numbers(typed, ',');
    if (!corner)
      throw usage_error(fmt::format("{} takes a position such as 1,0, not \"{}\"", label, typed));
    wish.corners.push_back({corner->first, corner->second});
  };
  parameters.choice<Side>("--fill PLACES", wish.sides,
                          {{"around", Side::around},
                           {"gaps", Side::gaps},
                           {"coreward", Side::coreward},
                           {"rimward", Side::rimward},
                           {"spinward", Side::spinward},
                           {"trailing", Side::trailing}},
                          "The empty places beside the loaded sectors (default around)");
  parameters.add("--subsector LETTERS", "Fill only these subsectors, as in A or A,B,E,F").take =
      [&wish](std::string_view label, const std::string& typed) {
        std::string_view rest = typed;
        do {
          const std::string_view letter = text::trim(text::take_until(rest, ','));
          const int index = letter.size() == 1 ? text::to_upper(letter.front()) - 'A' : -1;
          if (index < 0 || index >= creation::subsectors_in_sector) {
            throw usage_error(
                fmt::format("{} takes letters from A to P, as in A,B, not \"{}\"", label, typed));
          }
          wish.subsectors.insert(index);
        } while (!rest.empty());
      };
}

void declare_generate(Parameters& parameters, GenerateRequest& request) {
  if (parameters.for_command()) {
    parameters.option("INPUT", request.input.paths, "Sectors to fit in with; or give --run");
    parameters.option("--out DIR", request.out, "Where to write the sectors").require();
  } else {
    parameters.option("--beside RUN", request.beside, "A run whose sectors to fit in with");
  }
  declare_places(parameters, request.wish);
  parameters.option("--name NAME", request.wish.names, "Of a new sector, row by row; repeatable");
  declare_rolling(parameters, request.seed);
  parameters.setting("--rifts N", "generate.rifts", "So many rifts in all (default 0)");
  parameters.setting("--polities N", "generate.polities", "About so many a sector (default 4)");
  if (!parameters.for_command()) return;
  parameters.option("--again PLACE", request.again,
                    "Roll this world, hex or subsector again, and write its sector");
  parameters.flag("--force", request.force, "Replace files that are there already");
}

report::Columns generated_columns() {
  using namespace report;
  return {{"sector", "Sector", holds::text},
          {"x", "X", Digits::plain},
          {"y", "Y", Digits::plain},
          {"worlds", "Worlds"},
          {"file", "File", holds::text}};
}

void write_generated(report::Table table, const Galaxy& galaxy, const campaign::SectorFiles& files,
                     const std::filesystem::path& folder) {
  std::map<SectorPosition, int> worlds;
  for (const World& world : galaxy.worlds()) ++worlds[sector_position(world.hex)];
  for (const Sector& sector : galaxy.sectors()) {
    const SectorPosition at = sector.position;
    table.row({sector.name, at.x, at.y, worlds[at], (folder / files.world_lists.at(at)).string()});
  }
  table.finish();
}

void write_rolled_worlds(const report::Output& output, const creation::Reroll& reroll) {
  using namespace report;
  Table table(output, {{"hex", "Hex", holds::text},
                       {"name", "World", holds::text},
                       {"uwp", "UWP", holds::text},
                       {"bases", "Bases", holds::text},
                       {"zone", "Zone", holds::text},
                       {"pbg", "PBG", holds::text},
                       {"allegiance", "Allegiance", holds::text},
                       {"stars", "Stars", holds::text},
                       {"remarks", "Remarks", holds::text}});
  for (const auto& [hex, world] : reroll.worlds) {
    if (!world) continue;
    table.row({to_string(local_hex(hex)), world->name, world->uwp, world->bases,
               std::string_view(&world->zone, 1), world->pbg, world->allegiance, world->stars,
               world->remarks});
  }
  table.finish();
}

void note_lost_stations(const Galaxy& galaxy, campaign::Observer& observer) {
  const auto stations = std::ranges::count(galaxy.worlds(), true, &World::anomaly);
  if (stations == 0) return;
  observer.note(
      fmt::format("The files mark {} only as anomalies; list them under "
                  "input.deep_space_stations to trade through them.",
                  text::counted(stations, "deep-space station")));
}

/// With the borders that its edits have moved.
Galaxy galaxy_on_the_map(const OpenRun& run, Context& context) {
  campaign::Observer deaf;  // Its notes are about the options of an export.
  return galaxy_as_drawn(context.campaign(), run.stored(), {}, deaf);
}

/// The sectors that a command is to fit in with; none if it names none and needs none.
Galaxy loaded_by_command(const GenerateRequest& request, Context& context) {
  if (!request.input.empty() && context.run_id)
    throw usage_error("give either sector files or --run");
  if (!request.input.empty())
    return load_galaxy(request.input, context.campaign(), context.observer);
  if (context.run_id) return galaxy_on_the_map(*context.run(), context);
  if (request.again || !request.wish.sides.empty()) {
    throw usage_error(fmt::format("{} needs sectors to start from: name their files, or give --run",
                                  request.again ? "--again" : "--fill"));
  }
  return {};
}

campaign::SectorFiles save_generated(const Galaxy& galaxy, const GenerateRequest& request,
                                     Context& context) {
  campaign::SectorFiles files = campaign::files_of(galaxy);
  const std::string obstacle = request.force ? "" : obstacle_in(request.out, files);
  if (!obstacle.empty())
    throw usage_error(obstacle + "; choose another --out, or give --force to write all the same");
  write_sector_files(request.out, files, context.observer);
  return files;
}

void write_generation(const Galaxy& galaxy, const campaign::SectorFiles& files, dice::Seed seed,
                      const std::filesystem::path& folder, const std::optional<std::string>& upload,
                      const report::Output& output) {
  if (output.format != report::Format::json)
    return write_generated({output, generated_columns()}, galaxy, files, folder);
  report::JsonObject object;
  object.add("seed", seed.value).add("upload", upload);
  write_generated(object.table("sectors", generated_columns()), galaxy, files, folder);
  write_json(output, object);
}

void roll_again_into_folder(const GenerateRequest& request, const std::string& place,
                            dice::Seed seed, Context& context) {
  const campaign::SectorWish& wish = request.wish;
  if (wish.size || !wish.corners.empty() || !wish.sides.empty() || !wish.subsectors.empty() ||
      !wish.names.empty()) {
    throw usage_error("--again does not go with --size, --at, --fill, --subsector or --name");
  }
  const Galaxy loaded = loaded_by_command(request, context);
  const campaign::RolledPlace rolled =
      roll_place_again(context.campaign(), loaded, place, seed, context.observer);
  const Galaxy sector = sector_after(rolled.reroll, loaded, rolled.sector);
  const campaign::SectorFiles files = save_generated(sector, request, context);
  note_lost_stations(sector, context.observer);
  if (context.output.format == report::Format::json) {
    write_generation(sector, files, seed, request.out, std::nullopt, context.output);
  } else {
    write_rolled_worlds(context.output, rolled.reroll);
  }
  context.hint(fmt::format("Rolled {} again with the seed {}. {} has its whole sector.",
                           rolled.title, seed.value,
                           (request.out / files.world_lists.at(rolled.sector)).string()));
}

void generate_into_folder(const GenerateRequest& request, dice::Seed seed, Context& context) {
  const Galaxy made = generate_sectors(context.campaign(), loaded_by_command(request, context),
                                       request.wish, seed, context.observer);
  write_generation(made, save_generated(made, request, context), seed, request.out, std::nullopt,
                   context.output);
  if (!request.seed)
    context.hint(fmt::format("The seed was {0}; --seed {0} makes the same again.", seed.value));
  std::string next = "Next: starlane trade";
  for (const std::filesystem::path& input : request.input.paths) {
    if (std::error_code unknown; !equivalent(input, request.out, unknown))
      next += ' ' + text::shell_word(input.string());
  }
  context.hint(next + ' ' + text::shell_word(request.out.string()));
}

Galaxy joined_galaxies(const Galaxy& one, const Galaxy& other) {
  std::vector<Sector> sectors;
  std::vector<World> worlds;
  for (const Galaxy* part : {&one, &other}) {
    sectors.insert(sectors.end(), part->sectors().begin(), part->sectors().end());
    worlds.insert(worlds.end(), part->worlds().begin(), part->worlds().end());
    worlds.insert(worlds.end(), part->anomalies().begin(), part->anomalies().end());
  }
  return {std::move(sectors), std::move(worlds)};
}

void generate_into_upload(const GenerateRequest& request, dice::Seed seed, Context& context) {
  const SharedRun run = request.beside ? context.other_run(*request.beside) : nullptr;
  const Galaxy loaded = run ? galaxy_on_the_map(*run, context) : Galaxy();
  const Galaxy made =
      generate_sectors(context.campaign(), loaded, request.wish, seed, context.observer);
  campaign::SectorFiles files = campaign::files_of(joined_galaxies(loaded, made));
  note_lost_stations(loaded, context.observer);

  Uploads& uploads = context.workspace().uploads;
  const std::string id = uploads.add().id;
  try {
    uploads.change(id, [&](Upload& upload) {
      for (auto& [name, content] : files.contents)
        upload.files[name] = std::make_shared<const std::string>(std::move(content));
    });
  } catch (const Error&) {
    uploads.forget(id);
    throw;
  }
  write_generation(made, files, seed, {}, id, context.output);
}

void answer_generate(const GenerateRequest& request, Context& context) {
  const dice::Seed seed = seed_or_any(request.seed);
  if (!context.is_command()) return generate_into_upload(request, seed, context);
  if (request.out.empty()) throw usage_error("--out needs the name of a folder");
  if (request.again) return roll_again_into_folder(request, *request.again, seed, context);
  generate_into_folder(request, seed, context);
}

report::Schema generation_schema() {
  using namespace report;
  return object_of({{"seed", holds::integer},
                    {"upload", holds::text.or_null(), "It has the new sectors, and those beside."},
                    {"sectors", array_of(row_of(generated_columns())), "The new ones."}})
      .named("Generation");
}

report::Columns density_columns() { return {{"name", report::holds::text}, {"percent"}}; }

void answer_generator(Context& context) {
  const settings::Document& settings = context.settings();
  const creation::Rules rules = creation::read_rules(settings);
  report::JsonObject object;
  object.add("density", settings.text("generate.density"))
      .add("style", settings.text("generate.style"))
      .add("rifts", rules.rifts)
      .add("polities", rules.polities)
      .add("styles", creation::read_style_names(settings));
  report::Table densities = object.table("densities", density_columns());
  for (const auto& [name, percent] : creation::read_densities(settings))
    densities.row({name, percent});
  densities.finish();
  write_json(context.output, object);
}

report::Schema generator_schema() {
  using namespace report;
  return object_of({{"density", holds::text},
                    {"style", holds::text},
                    {"rifts", holds::integer},
                    {"polities", holds::integer},
                    {"styles", holds::texts},
                    {"densities", array_of(row_of(density_columns()))}})
      .named("Generator");
}

}  // namespace

Questions generation_questions() {
  return {{.id = "generate",
           .summary = "Make new sectors from a seed, or roll a part of one again",
           .bind = answered_by(declare_generate, answer_generate),
           .command = "generate",
           .examples = {"starlane generate --out setting --seed 7 --size 2x2 --rifts 1",
                        "starlane generate --out small --subsector A --style island",
                        "starlane generate setting --fill trailing --out setting",
                        "starlane generate setting --again \"0,0 B\" --out setting --force"},
           .path = "/generate",
           .method = "POST",
           .content = Content::created,
           .schema = generation_schema,
           .effort = Effort::query,
           .audience = Audience::referee,
           .details = "The files go into a new upload, of which a trial can be made at once."},
          {.id = "generator",
           .summary = "The densities and styles of names to generate with, and the usual choices",
           .bind = answered_by(answer_generator),
           .path = "/generate",
           .schema = generator_schema,
           .audience = Audience::referee}};
}

}  // namespace starlane::api
