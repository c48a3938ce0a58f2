set(zlib ${SOURCES}/zlib)
library(z ${zlib} .c adler32 compress crc32 deflate inffast inflate inftrees trees zutil)
target_include_directories(z PUBLIC ${zlib})
target_compile_definitions(z PUBLIC HAVE_UNISTD_H)
target_compile_options(z PRIVATE -O2)
install(FILES ${zlib}/zlib.h ${zlib}/zconf.h DESTINATION include)
licence(zlib ${zlib}/LICENSE)

set(png ${SOURCES}/libpng1.6)
library(png ${png} .c png pngerror pngget pngmem pngread pngrio pngrtran pngrutil pngset pngtrans
        pngwio pngwrite pngwtran pngwutil)
configure_file(${png}/scripts/pnglibconf.h.prebuilt png/pnglibconf.h COPYONLY)
target_include_directories(png PUBLIC ${png} ${CMAKE_BINARY_DIR}/png)
target_link_libraries(png PUBLIC z)
install(FILES ${png}/png.h ${png}/pngconf.h ${CMAKE_BINARY_DIR}/png/pnglibconf.h DESTINATION include)
licence(libpng ${png}/LICENSE)

set(pixman ${SOURCES}/pixman/pixman)
file(GLOB pixman_files RELATIVE ${pixman} ${pixman}/*.c)
list(FILTER pixman_files EXCLUDE REGEX "-(arm-.*|dspr2|mmx|region|sse2|ssse3|vmx)\\.c$")
library(pixman ${pixman} "" ${pixman_files})
target_include_directories(pixman PUBLIC ${pixman})
target_compile_definitions(pixman PRIVATE PACKAGE=pixman PIXMAN_NO_TLS)
licence(Pixman ${SOURCES}/pixman/COPYING)

# FreeType reads only the TrueType fonts that are built in.
set(freetype ${SOURCES}/freetype)
library(freetype ${freetype}/src .c base/ftbase base/ftbitmap base/ftdebug base/ftinit base/ftmm
        base/ftsynth base/ftsystem gzip/ftgzip psnames/psnames raster/raster sfnt/sfnt smooth/smooth
        truetype/truetype)
target_include_directories(freetype PUBLIC ${freetype}/include PRIVATE ${CMAKE_CURRENT_LIST_DIR})
target_compile_definitions(freetype PRIVATE FT2_BUILD_LIBRARY FT_CONFIG_OPTION_SYSTEM_ZLIB
                                            FT_CONFIG_MODULES_H=<freetype_modules.h>)
target_link_libraries(freetype PRIVATE z)
install(DIRECTORY ${freetype}/include/ DESTINATION include)
licence(FreeType ${freetype}/docs/FTL.TXT)

set(harfbuzz ${SOURCES}/harfbuzz/src)
library(harfbuzz ${harfbuzz} .cc harfbuzz)
target_compile_definitions(harfbuzz PRIVATE HB_TINY)
file(GLOB harfbuzz_headers ${harfbuzz}/hb*.h)
install(FILES ${harfbuzz_headers} DESTINATION include)
licence(HarfBuzz ${SOURCES}/harfbuzz/COPYING)

set(cairo ${SOURCES}/cairo/src)
file(READ ${cairo}/Makefile.sources cairo_lists)
string(REGEX MATCHALL "\n(cairo|_cairo_font_subset|_cairo_pdf_operators)_sources = [^$]*"
       cairo_lists "${cairo_lists}")
string(REGEX MATCHALL "cairo[a-z0-9-]*\\.c" cairo_files "${cairo_lists}")
library(cairo ${cairo} "" ${cairo_files} cairo-deflate-stream.c cairo-ft-font.c
        cairo-pdf-interchange.c cairo-pdf-surface.c cairo-png.c cairo-svg-surface.c cairo-tag-stack.c)
target_include_directories(cairo PRIVATE ${cairo} ${CMAKE_CURRENT_LIST_DIR})
target_compile_options(cairo PRIVATE -O2 -Wno-incompatible-pointer-types)
target_compile_definitions(cairo PRIVATE CAIRO_NO_MUTEX HAVE_STDINT_H HAVE_UINT64_T HAVE_UNISTD_H
  HAVE_CXX11_ATOMIC_PRIMITIVES HAVE_CLOCK_GETTIME HAVE_GMTIME_R HAVE_LOCALTIME_R HAVE_CTIME_R
  HAVE_FT_LOAD_SFNT_TABLE HAVE_FT_GLYPHSLOT_EMBOLDEN HAVE_FT_GLYPHSLOT_OBLIQUE
  SIZEOF_INT=4 SIZEOF_LONG=4 SIZEOF_LONG_LONG=8 SIZEOF_SIZE_T=4 SIZEOF_VOID_P=4)
target_link_libraries(cairo PRIVATE freetype pixman png)
install(FILES cairo-features.h ${SOURCES}/cairo/cairo-version.h ${cairo}/cairo.h
              ${cairo}/cairo-deprecated.h ${cairo}/cairo-ft.h ${cairo}/cairo-pdf.h
              ${cairo}/cairo-svg.h DESTINATION include)
licence(Cairo ${SOURCES}/cairo/COPYING-MPL-1.1)

# Cairo 1.16 hands the points of a curve, with a tangent, to functions that take none. WebAssembly
# traps on such a call, so each cast in FILE gives way to a function that drops the tangent.
function(adapt_curve_callbacks file)
  file(READ ${cairo}/${file} code)
  set(head "#include \"cairoint.h\"\n")
  foreach(callback IN LISTS ARGN)
    string(REGEX REPLACE "\\(cairo_spline_add_point_func_t\\) ?${callback}([^_])"
                         "${callback}_on_curve\\1" code "${code}")
    set(adapter "static cairo_status_t ${callback}_on_curve(void *closure, const cairo_point_t *point,
                   const cairo_slope_t *tangent)")
    string(APPEND head "${adapter};\n")
    string(APPEND code "${adapter} { return ${callback}(closure, point); }\n")
  endforeach()
  file(WRITE ${CMAKE_BINARY_DIR}/cairo/${file} "${head}${code}")
  set_source_files_properties(${cairo}/${file} PROPERTIES HEADER_FILE_ONLY ON)
  target_sources(cairo PRIVATE ${CMAKE_BINARY_DIR}/cairo/${file})
endfunction()
adapt_curve_callbacks(cairo-path-fill.c _cairo_filler_line_to)
adapt_curve_callbacks(cairo-path-in-fill.c _cairo_in_fill_line_to)
adapt_curve_callbacks(cairo-path-stroke.c _cairo_stroker_line_to _cairo_stroker_line_to_dashed)
adapt_curve_callbacks(cairo-path-stroke-traps.c line_to_dashed)
