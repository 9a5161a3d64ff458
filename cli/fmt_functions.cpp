// The compiled part of fmt, of which Debian has no static archive. Its header-only mode would do,
// but would compile this again in every file.

#include <locale>

#include <fmt/format-inl.h>

template fmt::detail::thousands_sep_result<char> fmt::detail::thousands_sep_impl<char>(locale_ref);
template std::locale fmt::detail::locale_ref::get<std::locale>() const;
template char fmt::detail::decimal_point_impl<char>(locale_ref);
