#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/findings.hpp"

namespace octavo::checker {

/// The stored bytes of the file at a path, or nothing if they cannot be had.
using BytesAtPath = std::function<std::string(std::string_view path)>;

/// Gives sorted faults their words, lines, columns and excerpts, in one pass over each file that
/// has any.
std::vector<Finding> locate(std::span<const Fault> faults, const BytesAtPath& bytes_at);

}  // namespace octavo::checker
