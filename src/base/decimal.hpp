#pragma once

#include <optional>
#include <string_view>

// Numbers such as -1.5, .5 and 2e3, correctly rounded and in any locale. libc++ has no from_chars
// for them.
namespace octavo {

enum class Exponent { refused, allowed };

/// Takes a number from the front of `text`. No value, and no change, if there is none or a double
/// cannot hold it.
std::optional<double> take_decimal(std::string_view& text, Exponent exponent = Exponent::allowed);

/// The same for all of `text`.
std::optional<double> parse_decimal(std::string_view text, Exponent exponent = Exponent::allowed);

}  // namespace octavo
