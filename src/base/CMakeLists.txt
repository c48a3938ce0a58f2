starlane_part(base USES platform LIBRARIES Threads::Threads)
