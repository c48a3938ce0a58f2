starlane_part(platform LIBRARIES ${CMAKE_DL_LIBS})
