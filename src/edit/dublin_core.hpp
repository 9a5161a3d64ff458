#pragma once

#include <string_view>

#include "publication/dates.hpp"
#include "publication/package.hpp"

// What both upgrading and editing metadata have to know of its vocabularies.
namespace octavo::edit {

/// One of the fifteen, such as "title".
bool is_dublin_core_element(std::string_view local);

/// "marc:relators" for what has the form of such a code, or else empty.
std::string_view scheme_of_role(std::string_view role);

/// An attribute of EPUB 2 such as opf:role, which some books write without its prefix.
std::string_view opf_attribute(const opf::Meta& meta, std::string_view name);

/// Of the many dc:date elements that EPUB 2 allows, the one that EPUB 3 means; or null.
const opf::Meta* date_of_publication(const opf::Metadata& metadata,
                                     DateEvent last_resort = DateEvent::original_publication);

/// The text of the first Dublin Core element of that name, or empty.
std::string_view first_value(const opf::Metadata& metadata, std::string_view local);

/// The content of the first meta element with that name attribute, or empty.
std::string_view legacy_value(const opf::Metadata& metadata, std::string_view name);

/// The image that has the property cover-image, or that the cover meta of EPUB 2 names; or null.
const opf::Item* cover_item_of(const opf::Package& package);

}  // namespace octavo::edit
