// The three Dublin Core elements that every package needs.
#pragma once

#include <string>
#include <string_view>

#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {

/// Whether the fault is that the element of this name, such as "title", is missing or empty.
bool shows_lack_of(const Fault& fault, std::string_view local_name);

/// Puts `value` into the first such element, or into a new one. Returns the element's id, which an
/// identifier gets if it has none.
std::string supply_metadata(FaultyPackage& opf, std::string_view local_name,
                            std::string_view value);

/// The dtb:uid of the NCX, or empty.
std::string identifier_in_ncx(const FaultyPackage& opf);

}  // namespace octavo::repair
