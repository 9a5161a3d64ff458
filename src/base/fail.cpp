#include "base/fail.hpp"

#include "base/strings.hpp"

namespace octavo {

void fail_formatted(ErrorCode code, fmt::string_view format, fmt::format_args args) {
  // A name from a book may hold a NUL, at which what() would end.
  throw Error(code, replace_all(fmt::vformat(format, args), std::string_view("\0", 1), "\uFFFD"));
}

}  // namespace octavo
