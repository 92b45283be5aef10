# The language, warnings and code generation that every target shares.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(
  -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wundef
  -Wvla -Wwrite-strings
  # The Basis Library is embedded as text, and every compiler in use takes long strings.
  -Wno-overlength-strings)

if(PRENEX_WERROR)
  add_compile_options(-Werror)
endif()

if(PRENEX_SANITIZE)
  add_compile_options(-fsanitize=${PRENEX_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -g)
  add_link_options(-fsanitize=${PRENEX_SANITIZE})
  add_compile_definitions(PRENEX_SANITIZED)
elseif(PRENEX_LTO AND CMAKE_BUILD_TYPE STREQUAL "Release")
  include(CheckIPOSupported)
  check_ipo_supported(RESULT CMAKE_INTERPROCEDURAL_OPTIMIZATION)
endif()
