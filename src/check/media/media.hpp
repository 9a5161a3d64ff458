#pragma once

#include "check/context.hpp"

namespace octavo::checker {

/// Any resource of a book that is not parsed as text. Only the header of an image is read.
void check_media(const Resource& resource, const ocf::Entry& entry);

}  // namespace octavo::checker
