#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "base/encoding.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

/// Any resource that is not parsed as text. `bytes` may be read as far as needed.
void check_media(const ResourceContext& resource, container::Stream& bytes, Facts& facts);

}  // namespace octavo::checker
