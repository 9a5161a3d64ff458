#pragma once

#include "support/command.hpp"

namespace octavo::cli {

void define_check(Command& command);
void define_audit(Command& command);
void define_explain(Command& command);
void define_info(Command& command);
void define_manifest(Command& command);
void define_text(Command& command);
void define_search(Command& command);
void define_cat(Command& command);
void define_cover(Command& command);
void define_cfi(Command& command);
void define_renditions(Command& command);
void define_pack(Command& command);
void define_unpack(Command& command);
void define_meta(Command& command);
void define_fix(Command& command);
void define_upgrade(Command& command);

/// Its flags are not in the manner of ours, so it reads them itself.
Exit run_epubcheck(std::span<char*> arguments);

}  // namespace octavo::cli
