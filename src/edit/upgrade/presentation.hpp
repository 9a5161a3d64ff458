#pragma once

#include "edit/upgrade/restyler.hpp"

namespace octavo::edit {

/// Turns the presentational markup of an XHTML element into CSS, as HTML §15 says that it renders.
/// Its other obsolete attributes become data attributes.
void move_presentation_to_css(const xml::Element& element, Restyler& restyler);

/// The same for one attribute. False, and no change, if it has no meaning as CSS.
bool move_attribute_to_css(const xml::Element& element, const xml::Attribute& attribute,
                           Restyler& restyler);

}  // namespace octavo::edit
