starlane_part(base LIBRARIES Threads::Threads ${CMAKE_DL_LIBS})
