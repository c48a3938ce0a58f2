set(icu ${SOURCES}/icu/source)
library(icuuc ${icu}/common .cpp
  appendable bmpset bytesinkutil bytestream bytestrie charstr cmemory cstring edits emojiprops
  loadednormalizer2impl localebuilder locid loclikely locmap normalizer2 normalizer2impl
  patternprops propname putil resource stringpiece uarrsort ubidi ubidi_props ubidiln ubidiwrt
  ucase uchar ucharstrie ucharstrieiterator ucln_cmn ucmndata ucnv ucnv2022 ucnv_bld ucnv_cb
  ucnv_cnv ucnv_ct ucnv_err ucnv_ext ucnv_io ucnv_lmb ucnv_u16 ucnv_u32 ucnv_u7 ucnv_u8 ucnvbocu
  ucnvhz ucnvisci ucnvlat1 ucnvmbcs ucnvscsu ucol_swp ucptrie udata udatamem udataswp uenum uhash
  uinvchar uloc uloc_keytype uloc_tag umapfile umath umutablecptrie umutex unifilt unifunct uniset
  unisetspan unistr unistr_case unistr_case_locale unistr_cnv uobject uprops uresbund uresdata
  uscript_props ustr_cnv ustrcase ustrcase_locale ustrenum ustrfmt ustring ustrtrns utf_impl util
  utrace utrie2 utrie_swap uvector uvectr32)
target_include_directories(icuuc PRIVATE ${icu}/common)
target_compile_definitions(icuuc PRIVATE U_COMMON_IMPLEMENTATION U_STATIC_IMPLEMENTATION
                                         U_ENABLE_DYLOAD=0 UCONFIG_NO_FILE_IO=1)
install(DIRECTORY ${icu}/common/unicode DESTINATION include)
licence(ICU ${SOURCES}/icu/LICENSE)

# Of ICU's 30 MB of data, Starlane needs every code page, and the compatibility decompositions.
file(GLOB whole_data ${icu}/data/in/icudt*l.dat)
cmake_path(GET whole_data FILENAME data_name)
string(REGEX REPLACE "l\\.dat$" "_dat" data_symbol ${data_name})
execute_process(COMMAND icupkg --list ${whole_data} OUTPUT_VARIABLE items COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "[^\n]+" items "${items}")
list(FILTER items EXCLUDE REGEX "\\.cnv$|^cnvalias\\.icu$|^nfkc(_cf)?\\.nrm$")
list(JOIN items "\n" items)
file(WRITE ${CMAKE_BINARY_DIR}/unwanted.txt "${items}\n")
execute_process(COMMAND icupkg --remove unwanted.txt ${whole_data} ${data_name}
                WORKING_DIRECTORY ${CMAKE_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
file(CONFIGURE OUTPUT icu_data.c
     CONTENT "_Alignas(16) const unsigned char ${data_symbol}[] = {\n#embed \"${data_name}\"\n};\n")
target_sources(icuuc PRIVATE ${CMAKE_BINARY_DIR}/icu_data.c)
