starlane_part(base LIBRARIES Threads::Threads)
