# starlane_header_owner(HEADER VARIABLE)
# Sets VARIABLE to the part that HEADER belongs to. HEADER is written as in an #include.
function(starlane_header_owner header variable)
  # Two public headers lie under settings/, but give the defaults of other parts.
  if(header STREQUAL "starlane/settings/rules.hpp")
    set(owner trade)
  elseif(header STREQUAL "starlane/settings/journey.hpp")
    set(owner journey)
  elseif(header MATCHES "^(starlane/)?([^/]+)")
    set(owner ${CMAKE_MATCH_2})
  endif()
  set(${variable} ${owner} PARENT_SCOPE)
endfunction()
