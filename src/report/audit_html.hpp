#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "octavo/check.hpp"

// The audit's part of the HTML report, for a person who has to sign a book off.
namespace octavo::report {

extern const std::string_view audit_style;

bool is_audited(const CheckResult& result);

/// Shows the findings of one rule.
using RuleCard = std::function<std::string(std::span<const Finding* const>)>;

/// Pictures are embedded while there is room, which they use up.
std::string audit_sections(const CheckResult& result, const RuleCard& card,
                           std::size_t& room_for_pictures);

}  // namespace octavo::report
