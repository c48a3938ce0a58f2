// describe VERSION: writes the man page, the bash completion script, the OpenAPI description and
// the page's types into the working folder.

#include <fmt/core.h>

#include <cstdio>
#include <string>

#include "base/atomic_file.hpp"
#include "cli/program.hpp"
#include "page_types.hpp"
#include "server/openapi.hpp"

namespace starlane::cli {
namespace {

/// Calls `visit` with each command below `parent`, and its words after "starlane".
void for_each_command(const Command& parent, const std::string& words,
                      const std::function<void(const Command&, const std::string&)>& visit) {
  for (const Command& command : parent.subcommands) {
    const std::string path = words.empty() ? command.name : words + " " + command.name;
    visit(command, path);
    for_each_command(command, path, visit);
  }
}

bool is_option(const api::Parameter& parameter) { return !parameter.is_positional(); }

std::string roff(std::string_view text) {
  std::string escaped = "\\&";  // Keeps a leading dot or quote from starting a request.
  for (const char c : text) escaped += c == '-' ? "\\-" : c == '\\' ? "\\e" : std::string(1, c);
  return escaped;
}

std::string parameter_list(const Command& command) {
  std::string list;
  for (const api::Parameter& parameter : command.all()) {
    list += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(parameter.option),
                        roff(parameter.value_name), roff(parameter.help));
  }
  return list;
}

std::string command_section(const Command& command, std::string usage) {
  for (const api::Parameter& parameter : command.all()) {
    if (is_option(parameter)) continue;
    const std::string name = parameter.option + (parameter.repeats ? "..." : "");
    usage += parameter.required ? " " + name : " [" + name + "]";
  }
  std::string section = fmt::format(".SS starlane {}\n{}.\n{}", roff(usage), roff(command.summary),
                                    parameter_list(command));
  if (command.examples.empty()) return section;
  section += ".PP\n.EX\n";
  for (const std::string& example : command.examples) section += roff(example) + "\n";
  return section + ".EE\n";
}

std::string man_page(const Command& program, const Command& common, std::string_view version) {
  std::string commands;
  for_each_command(program, "", [&](const Command& command, const std::string& words) {
    commands += command_section(command, words);
  });
  return fmt::format(R"(.TH STARLANE 1 "" "Starlane {}"
.SH NAME
starlane \- {}
.SH SYNOPSIS
.B starlane
.I COMMAND
.RI [ OPTION ...]
.SH DESCRIPTION
Starlane reads sector files, computes the trade routes between all worlds and keeps them in an
SQLite database. Results go to standard output, progress and diagnostics to standard error.
.SH OPTIONS
Every command takes these.
{}.SH COMMANDS
{}.SH EXIT STATUS
0 when done; 1 if there is no such route, or \fBcheck\fR found errors; 2 for bad usage, bad input
or a failed write.
.SH SEE ALSO
The manual in \fIshare/doc/starlane\fR.
.SH NOTES
Starlane is unofficial. Traveller is a trademark of Mongoose Publishing.
)",
                     version, roff(program.summary), parameter_list(common), commands);
}

std::string option_names(const Command& command) {
  std::string names;
  for (const api::Parameter& parameter : command.all()) {
    if (is_option(parameter)) names += parameter.option + " ";
  }
  return names;
}

/// Branches of a `case` on "COMMAND OPTION", for the options that take one of some words.
std::string choice_branches(const Command& command, std::string_view pattern) {
  std::string branches;
  for (const api::Parameter& parameter : command.all()) {
    if (parameter.choices.empty() || !is_option(parameter)) continue;
    std::string words;
    for (const std::string& choice : parameter.choices) words += choice + " ";
    branches += fmt::format("    {}' {}') words='{}' ;;\n", pattern, parameter.option, words);
  }
  return branches;
}

std::string completion(const Command& program, const Command& common) {
  std::string options;
  std::string subcommands;
  std::string choices = choice_branches(common, "*");
  const auto add = [&](const Command& command, const std::string& words) {
    std::string names;
    for (const Command& subcommand : command.subcommands) names += subcommand.name + " ";
    subcommands += fmt::format("    ['/{}']='{}'\n", words, names);
    options += fmt::format("    ['/{}']='{}'\n", words, option_names(command));
    choices += choice_branches(command, "'/" + words + "'");
  };
  add(program, "");
  for_each_command(program, "", add);
  return fmt::format(R"sh(_starlane() {{
  local -A subcommands=(
{}  )
  local -A options=(
{}  )
  local current=${{COMP_WORDS[COMP_CWORD]}} command=/ gap='' word words
  for word in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do
    [[ -n $word && " ${{subcommands[$command]}}" == *" $word "* ]] && command+=$gap$word gap=' '
  done
  case "$command ${{COMP_WORDS[COMP_CWORD - 1]}}" in
{}    *) words=${{subcommands[$command]}} ;;
  esac
  [[ $current == -* ]] && words="${{options[$command]}}{}--help"
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _starlane starlane
)sh",
                     subcommands, options, choices, option_names(common));
}

}  // namespace
}  // namespace starlane::cli

int main(int count, char** words) try {
  using namespace starlane::cli;
  if (count != 2) return 2;
  Shell shell;
  SettingSources sources;
  const Command common = common_options(shell, sources);
  const Command program = all_commands();
  starlane::write_file_atomically("starlane.1", man_page(program, common, words[1]));
  starlane::write_file_atomically("starlane.bash", completion(program, common));
  starlane::write_file_atomically("openapi.json", starlane::server::openapi_json());
  starlane::write_file_atomically("answers.d.ts", starlane::packaging::page_types());
} catch (const std::exception& error) {
  std::puts(error.what());
  return 2;
}
