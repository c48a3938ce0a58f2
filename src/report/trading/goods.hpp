#pragma once

#include "campaign/trading/goods.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

void write_goods(const Output& output, const campaign::Trader& trader,
                 const campaign::GoodsSurvey& survey);
Schema goods_schema();

void write_outlets(const Output& output, const campaign::Trader& trader,
                   const campaign::Outlets& outlets);
Schema outlets_schema();

}  // namespace starlane::report
