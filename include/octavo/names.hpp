#pragma once

#include <string_view>

#include "octavo/export.hpp"
#include "octavo/metadata.hpp"
#include "octavo/recovery.hpp"
#include "octavo/resource.hpp"

// The words for the values of the model, as EPUB and our JSON spell them: "pre-paginated", "auto".
namespace octavo {

OCTAVO_API std::string_view to_string(Direction direction);
OCTAVO_API std::string_view to_string(Layout layout);
OCTAVO_API std::string_view to_string(Orientation orientation);
OCTAVO_API std::string_view to_string(Spread spread);
OCTAVO_API std::string_view to_string(Flow flow);
OCTAVO_API std::string_view to_string(PageSide side);
OCTAVO_API std::string_view to_string(RecoveryKind kind);

}  // namespace octavo
