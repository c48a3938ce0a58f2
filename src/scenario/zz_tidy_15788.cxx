#include "/work/timeline/src/scenario/undoing.cpp" // NOLINT
#include "/work/timeline/src/scenario/resolution.cpp" // NOLINT
#include "/work/timeline/src/scenario/chronicle.cpp" // NOLINT
#include "/work/timeline/src/scenario/timeline.cpp" // NOLINT
#include "/work/timeline/src/scenario/step.cpp" // NOLINT
#include "/work/timeline/src/scenario/stack.cpp" // NOLINT
