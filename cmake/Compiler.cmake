set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# Option structs are filled by designated initialisers, which leave the other members at default.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers -Wno-trigraphs)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports overlaps and sizes that cannot happen inside std::string, as inlining has it.
  add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-stringop-overread)
elseif(EMSCRIPTEN)
  # Counts are 64 bits wide throughout, and are held to limits that a size_t of 32 bits can take.
  add_compile_options(-Wno-shorten-64-to-32 -Wno-deprecated-literal-operator)
else()
  # Boost 1.74 casts integers to enums in a way that Clang refuses by default.
  add_compile_options(-Wno-enum-constexpr-conversion)
  # It also takes libc++ to have what C++17 and C++20 removed.
  add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE= BOOST_ASIO_HAS_STD_INVOKE_RESULT=1)
endif()
if(NOT EMSCRIPTEN)
  # Some libraries ask for this, and a precompiled header must match all that use it.
  add_compile_options(-pthread)
endif()
if(STARLANE_WERROR)
  add_compile_options(-Werror)
endif()
if(STARLANE_SANITIZE)
  # Assertions are on, whatever the build type.
  add_compile_options(-fsanitize=${STARLANE_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS -UNDEBUG)
  add_link_options(-fsanitize=${STARLANE_SANITIZE})
  # The checks' tables are full of addresses, which would have to be relocated at every start.
  add_compile_options(-fno-pie)
  add_link_options(-no-pie)
endif()
