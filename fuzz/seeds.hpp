#pragma once

#include "target.hpp"

// Where each target starts from: the books of the tests, and their parts.
namespace octavo::fuzz {

Seeds value_seeds();
Seeds url_seeds();
Seeds cfi_seeds();
Seeds css_seeds();
Seeds media_query_seeds();
Seeds media_seeds();
Seeds xml_seeds();
/// Without an XML declaration.
Seeds chapter_seeds();
Seeds zip_seeds();
Seeds bundle_seeds();
Seeds large_bundle_seeds();

}  // namespace octavo::fuzz
