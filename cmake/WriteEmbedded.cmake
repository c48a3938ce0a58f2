# The build step behind starlane_embed.
string(REGEX MATCH "^(.*)::([^:]+)$" qualified ${function})
set(namespace ${CMAKE_MATCH_1})
set(function ${CMAKE_MATCH_2})
foreach(path IN LISTS files)
  cmake_path(GET path FILENAME name)
  cmake_path(IS_PREFIX folder ${path} is_below)
  if(folder AND is_below)
    cmake_path(RELATIVE_PATH path BASE_DIRECTORY ${folder} OUTPUT_VARIABLE name)
  endif()
  file(READ ${path} digits HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${digits}")
  string(APPEND entries "      {\"${name}\", \"${bytes}\"sv},\n")
endforeach()
file(WRITE ${output} "#include \"base/embedded_file.hpp\"
namespace ${namespace} {
std::span<const EmbeddedFile> ${function}() {
  using namespace std::string_view_literals;
  static constexpr EmbeddedFile files[] = {
${entries}  };
  return files;
}
}
")
