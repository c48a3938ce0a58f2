starlane_part(base USES platform LIBRARIES Threads::Threads ${CMAKE_DL_LIBS})
