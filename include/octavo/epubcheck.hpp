#pragma once

#include <span>
#include <string>

#include "octavo/export.hpp"

namespace octavo {

/// What a run of EPUBCheck's command would leave on its streams.
struct EpubcheckRun {
  int status = 0;
  std::string out;
  std::string err;
};

/// Does what `epubcheck ARGUMENTS` does, with the same flags, files, lines and exit status. The
/// wording of findings is Octavo's, and there are no OCT findings.
OCTAVO_API EpubcheckRun run_as_epubcheck(std::span<const std::string> arguments);

}  // namespace octavo
