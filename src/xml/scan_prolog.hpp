#pragma once

#include <optional>
#include <string_view>

#include "xml/cursor.hpp"
#include "xml/events.hpp"

// The usual forms of the markup that is neither tag nor text. Each function starts after the
// opening, such as "<!--", and gives no value for a fault or for a rare form.
namespace octavo::xml {

struct Declaration {
  std::string_view version;
  bool standalone = false;
};

struct Instruction {
  std::string_view target;
  std::string_view data;
};

std::optional<Declaration> scan_declaration(Cursor& cursor);
/// Without its span.
std::optional<Doctype> scan_doctype(Cursor& cursor);
std::optional<Instruction> scan_instruction(Cursor& cursor);
bool scan_comment(Cursor& cursor);

}  // namespace octavo::xml
