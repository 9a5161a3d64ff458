#pragma once

#include <string_view>

// The DTD of the NCX, from ANSI/NISO Z39.86-2005 §8.
namespace octavo::xml::ncx_dtd {

inline constexpr std::string_view public_id = "-//NISO//DTD ncx 2005-1//EN";
inline constexpr std::string_view system_id = "http://www.daisy.org/z3986/2005/ncx-2005-1.dtd";

}  // namespace octavo::xml::ncx_dtd
