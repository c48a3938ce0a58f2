find_package(nlohmann_json REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(SQLiteCpp REQUIRED)

starlane_part(store
  USES base calendar comms galaxy platform records search settings trade
  LIBRARIES SQLiteCpp SQLite::SQLite3 Threads::Threads
            $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

file(GLOB migrations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/migrations/*.sql)
starlane_embed(starlane_store starlane::store::migration_files ${migrations})
