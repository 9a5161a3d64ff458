#pragma once

#include <string>

#include "container/zip_archive.hpp"

namespace octavo::crypto {

/// A signature covers the files that the ZIP directory lists. A program that reads the file as a
/// stream goes by the local headers instead, and could be shown another book. This says how, or is
/// empty if the two ways of reading agree. Throws Error.
std::string hidden_data_in(const container::ZipArchive& archive);

}  // namespace octavo::crypto
