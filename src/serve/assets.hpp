#pragma once

#include <string_view>

namespace octavo::serve {

/// A file of the reader's page, which the build has embedded: index.html, reader.js, reader.css or
/// frame.js. Empty for any other name, and in a build without the page.
std::string_view asset(std::string_view name);

}  // namespace octavo::serve
