#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "check/context.hpp"
#include "container/container.hpp"

namespace octavo::checker {

class Memo;

/// Null, with a finding that says why, if `file` is no readable ZIP file.
std::unique_ptr<container::Container> open_checked_zip(const container::SharedBytes& file,
                                                       const Limits& limits,
                                                       const Findings& findings);

/// `file_name` is that of the .epub file, or empty.
void check_book(BookContext book, std::string_view file_name, Memo* memo = nullptr);

/// A document on its own, of the kind that CheckOptions::mode names.
void check_lone_document(std::string bytes, std::string_view file_name, const CheckOptions& options,
                         const Findings& findings);

}  // namespace octavo::checker
